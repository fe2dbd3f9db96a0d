import type { BuildFailure, Plugin } from "esbuild";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import { extensionOf } from "../../../shared/files/paths";
import { isRelative } from "../../../shared/application/frontend-folders";
import { nameOf, type ModuleFile } from "./module-file";
import { SourceError, type Workshop } from "./workshop";

const LEFT_AS_IT_IS = /^([a-z][a-z\d+.-]*:|\/\/|#|$)/i;

export function isStyleSheet(path: string): boolean {
  return /^(css|scss|sass)$/.test(extensionOf(path));
}

/** In a style sheet, a bare path is first a file beside it, and only then a package. */
async function findStyleFile(
  { resolver }: Workshop,
  address: string,
  from: ModuleFile,
  mayBePackage: boolean,
): Promise<ModuleFile | null> {
  const path = address.replace(/[?#].*/, "").replace(/^~/, "");
  const find = async (specifier: string): Promise<ModuleFile | null> => {
    const found = await resolver.resolve(specifier, from, "style");
    return found.kind === "file" ? found.file : null;
  };
  if (isRelative(path)) return find(path);
  return find(`./${path}`).catch((error: unknown) => {
    if (mayBePackage) return find(path);
    throw error;
  });
}

async function plainCss(workshop: Workshop, file: ModuleFile): Promise<string> {
  if (extensionOf(file.path) === "css") return workshop.text(file);
  const { compileSass } = await import("./sass");
  return compileSass(file, {
    text: (each) => workshop.text(each),
    find: (address, from, mayBePackage) => findStyleFile(workshop, address, from, mayBePackage),
  });
}

/** A style sheet as one text, with its imports, pictures and fonts inside it. */
export async function bundleStyles(workshop: Workshop, file: ModuleFile): Promise<string> {
  const css = await plainCss(workshop, file);
  if (!/@import|url\(/i.test(css)) return css;
  let failure: unknown;
  const plugin: Plugin = {
    name: "styles",
    setup(build) {
      build.onResolve({ filter: /^/ }, async ({ path, kind, pluginData }) => {
        if (LEFT_AS_IT_IS.test(path)) return { path, external: true };
        const from = (pluginData as ModuleFile | undefined) ?? file;
        const isImport = kind === "import-rule";
        try {
          const found = await findStyleFile(workshop, path, from, isImport);
          if (!found) return { path, external: true };
          return {
            path: nameOf(found),
            namespace: isImport ? "sheet" : "asset",
            pluginData: found,
          };
        } catch (error) {
          // A browser does without a picture that is missing.
          if (isImport)
            failure ??= new SourceError(toFailure(error).code, toFailure(error).message, from, 1);
          return { path, external: true };
        }
      });
      build.onLoad({ filter: /^/ }, async ({ namespace, pluginData }) => {
        const each = pluginData as ModuleFile;
        try {
          return namespace === "asset"
            ? { contents: await workshop.bytes(each), loader: "dataurl" }
            : { contents: await plainCss(workshop, each), loader: "css", pluginData: each };
        } catch (error) {
          failure ??= error;
          return { contents: "", loader: namespace === "asset" ? "dataurl" : "css" };
        }
      });
    },
  };
  const result = await workshop
    .build({
      stdin: { contents: css, loader: "css" },
      bundle: true,
      write: false,
      charset: "utf8",
      logLevel: "silent",
      plugins: [plugin],
    })
    .catch((error: BuildFailure) => {
      const [first] = error.errors;
      const message = `Syntax error: ${first?.text}. Correct the style sheet.`;
      throw new SourceError("script-syntax", message, file, first?.location?.line ?? 1);
    });
  if (failure instanceof UserError) throw failure;
  return result.outputFiles[0]?.text ?? "";
}
