import * as fs from "node:fs";
import * as nodePath from "node:path";
import ignore from "ignore";
import { joinInside } from "../../shared/files/paths";
import { decodeText } from "../../shared/pipeline/decode";
import { listIgnored } from "../git/ls-files";
import { workTreeGitDir } from "../git/git-facts";
import { readRegularFile } from "./regular-file";

/** Says which entries of a folder git ignores. Paths are from the source's root. */
export interface IgnoreRules {
  ignores(path: string, isFolder: boolean): boolean;
  /** The rules for a folder inside, which may be a repository or have a `.gitignore` of its own. */
  enter(folder: string, names: readonly string[]): IgnoreRules | Promise<IgnoreRules>;
}

/** The rules above `root`: those of the repository that it lies in, if any. */
export async function rulesAround(root: string): Promise<IgnoreRules> {
  const alone = new PatternRules(root, []);
  if (workTreeGitDir(root)) return alone;
  for (let above = root; above !== nodePath.dirname(above);) {
    above = nodePath.dirname(above);
    if (workTreeGitDir(above)) return (await askGit(root, "", above)) ?? alone;
  }
  return alone;
}

/** Only git knows what is tracked, and the user's own patterns. Undefined where it cannot say. */
async function askGit(
  root: string,
  folder: string,
  workTree: string = nodePath.join(root, folder),
): Promise<IgnoreRules | undefined> {
  const gitDir = workTreeGitDir(workTree);
  const inside = nodePath
    .relative(workTree, nodePath.join(root, folder))
    .replaceAll(nodePath.sep, "/");
  const listed = gitDir && (await listIgnored(gitDir, workTree, inside).catch(() => undefined));
  // A project that is itself ignored, as under a home folder's repository, is none of git's.
  if (!listed || listed.some((path) => `${inside}/`.startsWith(`${path}/`))) return undefined;
  const start = inside === "" ? 0 : inside.length + 1;
  const ignored = new Set(listed.map((path) => joinInside(folder, path.slice(start))?.normalize()));
  const rules: IgnoreRules = {
    ignores: (path) => ignored.has(path.normalize()),
    enter: (inner, names) =>
      names.includes(".git") ? new PatternRules(root, []).enter(inner, names) : rules,
  };
  return rules;
}

/** For a copy with no repository, or a computer with no git: the `.gitignore` files alone. */
class PatternRules implements IgnoreRules {
  constructor(
    private readonly root: string,
    private readonly nearestFirst: readonly { folder: string; patterns: ignore.Ignore }[],
  ) {}

  ignores(path: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.nearestFirst) {
      const inside = folder === "" ? path : path.slice(folder.length + 1);
      const { ignored, unignored } = patterns.test(isFolder ? `${inside}/` : inside);
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  async enter(folder: string, names: readonly string[]): Promise<IgnoreRules> {
    const known = names.includes(".git") && (await askGit(this.root, folder));
    if (known) return known;
    if (!names.includes(".gitignore")) return this;
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true });
    patterns.add(this.read(nodePath.join(this.root, folder, ".gitignore")));
    return new PatternRules(this.root, [{ folder, patterns }, ...this.nearestFirst]);
  }

  /** Git too passes over a link, and over a file that it cannot read. */
  private read(file: string): string {
    try {
      return fs.lstatSync(file).isFile() ? decodeText(readRegularFile(file, file), file) : "";
    } catch {
      return "";
    }
  }
}
