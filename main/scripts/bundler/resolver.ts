import { isBuiltin as isNodeModule } from "node:module";
import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { UserError } from "../../../shared/errors/user-error";
import { fileName, folderOf, joinInside } from "../../../shared/files/paths";
import { isRelative, type FrontendFolders } from "../../../shared/application/frontend-folders";
import { destinationOf } from "../../../shared/preview/messages/addresses";
import { isBuiltIn } from "../../../shared/scripts/platform-packages";
import { FROM_FRAME } from "../../../shared/scripts/types";
import { didYouMean } from "../../../shared/text/near-name";
import type { Obtained } from "../packages/packages";
import type { BuiltInModules } from "./built-in-modules";
import type { Dependencies } from "./dependencies";
import { splitSpecifier, type ModuleFile } from "./module-file";
import {
  browserSubstitute,
  exportedFile,
  fileInPackage,
  privateImport,
  type ImportKind,
} from "./package-files";
import { flowStandIn, LIT_ELEMENT } from "./stand-ins";

export type Resolved =
  | { kind: "file"; file: ModuleFile }
  | { kind: "code"; name: string; code: string }
  | { kind: "frame"; name: string };

/** The repository's code names a package. Nothing has been downloaded to tell this. */
export interface PackageImport {
  kind: "package";
  specifier: string;
}

const NOTHING: Resolved = { kind: "code", name: "nothing", code: "" };

function notFound(specifier: string, advice: string): UserError {
  return new UserError("import-missing", `"${specifier}" is not found. ${advice}`);
}

function outside(specifier: string): UserError {
  const message = `"${specifier}" leads outside the repository and its packages, so it is not read. Move the file into the repository.`;
  return new UserError("import-outside", message);
}

/** The only way from an import to a file: in the repository or in the package store. */
export class Resolver {
  constructor(
    private readonly files: RepositoryFiles,
    private readonly frontend: FrontendFolders,
    private readonly builtIn: BuiltInModules,
    readonly dependencies: Dependencies,
  ) {}

  async resolve(specifier: string, from: ModuleFile, kind: ImportKind): Promise<Resolved> {
    const found = from.package
      ? await this.fromPackage(specifier, from.package, from.path, kind)
      : this.fromRepository(specifier, from.path);
    return found.kind === "package" ? this.inPackage(found.specifier, null, kind) : found;
  }

  fromRepository(specifier: string, from: string): Resolved | PackageImport {
    const path = this.frontend.find(specifier, from);
    if (path !== undefined) return { kind: "file", file: { package: null, path } };
    const throughFolder = /^(?:\.\.?\/)+node_modules\/(.+)/.exec(specifier)?.[1];
    if (throughFolder) return this.bare(throughFolder);
    if (!this.frontend.isLocal(specifier) && !/^(context|base):/.test(specifier)) {
      return this.bare(specifier);
    }
    const below = this.frontend.below(specifier, from);
    const code = below === null ? undefined : flowStandIn(below);
    if (code !== undefined)
      return { kind: "code", name: `flow/${fileName(below ?? "").replace(/\.\w+$/, "")}`, code };
    if (joinInside(folderOf(from), specifier) === null) throw outside(specifier);
    if (below?.startsWith("generated/")) {
      throw notFound(specifier, "Vaadin's build generates it, so this needs Live mode.");
    }
    const near = this.files.nearest(joinInside(folderOf(from), specifier) ?? "");
    throw notFound(
      specifier,
      `Correct the path; if another jar brings the file, this needs Live mode.${didYouMean(near?.endsWith(".java") ? undefined : near)}`,
    );
  }

  /** The frontend folder that holds a file, which is what Vite calls the root. */
  frontendOf(path: string): string {
    const below = this.frontend.below(`./${fileName(path)}`, path) ?? "";
    return path.slice(0, -below.length - 1);
  }

  private bare(specifier: string): Resolved | PackageImport {
    if (specifier.startsWith(FROM_FRAME)) {
      return { kind: "frame", name: specifier.slice(FROM_FRAME.length) };
    }
    if (destinationOf(specifier).kind === "network") {
      const message = `${specifier} needs the network, from which Preview takes no script or import. Live mode loads it.`;
      throw new UserError("needs-network", message);
    }
    if (/^([\\/]|[a-z]+:)/i.test(specifier) && !specifier.startsWith("node:")) {
      throw outside(specifier);
    }
    if (/^lit-element(\/lit-element(\.js)?)?$/.test(specifier)) {
      return { kind: "code", name: "lit-element", code: LIT_ELEMENT };
    }
    if (!isBuiltIn(splitSpecifier(specifier).name)) return { kind: "package", specifier };
    const name = this.builtIn.find(specifier);
    return name === null ? NOTHING : { kind: "frame", name };
  }

  private async fromPackage(
    written: string,
    owner: Obtained,
    from: string,
    kind: ImportKind,
  ): Promise<Resolved> {
    const mapped = written.startsWith("#")
      ? privateImport(owner, written, kind)
      : isRelative(written)
        ? undefined
        : browserSubstitute(owner, written);
    if (mapped === false) return NOTHING;
    const specifier = mapped ?? written;
    if (isRelative(specifier)) {
      const path = joinInside(mapped === undefined ? folderOf(from) : "", specifier);
      if (path === null) throw outside(specifier);
      return this.packageFile(written, owner, fileInPackage(owner, path, kind), kind);
    }
    const code = this.frontend.isLocal(specifier)
      ? flowStandIn(this.frontend.below(specifier, "") ?? "")
      : undefined;
    if (code !== undefined) return { kind: "code", name: specifier, code };
    const found = this.bare(specifier);
    return found.kind === "package" ? this.inPackage(specifier, owner, kind) : found;
  }

  private async inPackage(
    specifier: string,
    importer: Obtained | null,
    kind: ImportKind,
  ): Promise<Resolved> {
    const { name, subpath } = splitSpecifier(specifier);
    // As with Vite, Node's own modules are empty in a browser.
    if (isNodeModule(specifier) && !this.dependencies.declares(name, importer)) return NOTHING;
    const stored = await this.dependencies.find(name, importer);
    if (joinInside(subpath) === null) throw outside(specifier);
    return this.packageFile(specifier, stored, exportedFile(stored, subpath, kind), kind);
  }

  private packageFile(
    specifier: string,
    stored: Obtained,
    found: string | undefined,
    kind: ImportKind,
  ): Resolved {
    if (found === undefined) {
      const where = `${stored.name} ${stored.version}`;
      throw notFound(specifier, `${where} has no such file. Check the path and the version.`);
    }
    const substitute = browserSubstitute(stored, `./${found}`);
    if (substitute === false) return NOTHING;
    const path = (substitute && fileInPackage(stored, substitute, kind)) || found;
    return { kind: "file", file: { package: stored, path } };
  }
}
