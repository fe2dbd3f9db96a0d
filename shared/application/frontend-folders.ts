import type { RepositoryFiles } from "../catalog/repository-files";
import { folderOf, joinInside } from "../files/paths";
import { HOLE, matches, withHoles } from "./name-pattern";

const ALIAS = /^(?:Frontend\/|@vaadin\/flow-frontend\/|frontend:\/\/)/;
/** Where Flow copies the frontend files of all jars. */
const FROM_JARS = /^(?:generated\/)?jar-resources\//;
const EXTENSIONS = [".js", ".ts", ".tsx", ".jsx", ".mjs", ".mts", ".cjs", ".json"];

/** The files that an import may mean, as Vite tries them. */
export function spellingsOf(path: string): string[] {
  const asTypeScript = /\.[cm]?jsx?$/.test(path)
    ? [path.replace(/js(x?)$/, "ts$1"), path.replace(/js$/, "tsx")]
    : [];
  return [
    path,
    ...asTypeScript,
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => `${path && `${path}/`}index${extension}`),
  ];
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** Resolves imports. Flow lays an application's frontend folders over each other, so a file in one can import from any. */
export class FrontendFolders {
  /** Of the files of one name, the first folder's wins. */
  constructor(
    private readonly files: RepositoryFiles,
    readonly folders: readonly string[],
  ) {}

  /** The path below the frontend folder that a specifier means; null if it means none. */
  below(specifier: string, from: string): string | null {
    const root = this.folders.find((folder) => from.startsWith(`${folder}/`));
    const beside = root === undefined ? "" : folderOf(from.slice(root.length + 1));
    // Seen from a jar's file, the application's folder is two levels up.
    const path = isRelative(specifier)
      ? (joinInside(beside, specifier) ?? joinInside("generated/jar-resources", beside, specifier))
      : joinInside(specifier.replace(ALIAS, ""));
    return path?.replace(FROM_JARS, "") ?? null;
  }

  /** The repository's file for an import in `from`, or for an annotation in that Java file. */
  find(specifier: string, from: string): string | undefined {
    const inScript = !from.endsWith(".java");
    const beside = inScript && isRelative(specifier) && joinInside(folderOf(from), specifier);
    const found = typeof beside === "string" ? this.spelled(beside) : undefined;
    if (found !== undefined) return found;
    if (inScript && !isRelative(specifier) && !ALIAS.test(specifier)) return undefined;
    const path = this.below(specifier, from);
    if (path === null) return undefined;
    return this.folders
      .map((folder) => this.spelled(joinInside(folder, path) ?? ""))
      .find((each) => each !== undefined);
  }

  /** Like `find`, but also for a glob, or a template whose parts are filled in as it runs. */
  matching(specifier: string, from: string): string[] {
    const pattern = withHoles(specifier).replace(/\*\*\/\*?|\*|\{[\w,]+\}/g, HOLE);
    if (!pattern.includes(HOLE)) return [this.find(specifier, from) ?? []].flat();
    const beside = isRelative(pattern) && joinInside(folderOf(from), pattern);
    return beside ? this.files.paths.filter((path) => matches(beside, path)) : [];
  }

  /** Whether it can only mean a file of the repository, and no package. */
  isLocal(specifier: string): boolean {
    return isRelative(specifier) || ALIAS.test(specifier);
  }

  private spelled(path: string): string | undefined {
    return spellingsOf(path)
      .map((each) => this.files.find(each))
      .find((each) => each !== undefined);
  }
}
