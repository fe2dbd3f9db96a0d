import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    fs.writeFileSync(path.join(root, name), content);
  }
}

/** A real repository with a work tree, on the branch `main`. It also serves as a remote. */
export class TestRepository {
  readonly gitDir: string;

  constructor(
    readonly root: string,
    private readonly env: Record<string, string>,
    initFlags: string[] = [],
  ) {
    this.gitDir = path.join(root, ".git");
    fs.mkdirSync(root, { recursive: true });
    this.git("init", "--quiet", "--template=", "--initial-branch=main", ...initFlags);
  }

  git(...args: string[]) {
    return this.pipe("", ...args);
  }

  pipe(input: string | Uint8Array, ...args: string[]) {
    const env = { ...process.env, ...this.env };
    return execFileSync("git", args, { cwd: this.root, env, input, stdio: "pipe" })
      .toString()
      .trim();
  }

  /** Commits the work tree with these files added, and gives the commit's id. */
  commit(files: Files = {}) {
    writeFiles(this.root, files);
    this.git("add", "--all", "--force");
    this.git("commit", "--quiet", "--allow-empty", "--message=Change");
    return this.git("rev-parse", "HEAD");
  }

  /** Commits on a new branch, and goes back. */
  branch(name: string, files: Files) {
    this.git("switch", "--quiet", "--create", name);
    const commit = this.commit(files);
    this.git("switch", "--quiet", "-");
    return commit;
  }

  /** Stores a tree that git itself would refuse to make. */
  rawTree(entries: [mode: string, name: string, id: string][]) {
    const parts = entries.flatMap(([mode, name, id]) => [
      Buffer.from(`${mode} ${name}\0`),
      Buffer.from(id, "hex"),
    ]);
    return this.pipe(Buffer.concat(parts), "hash-object", "-w", "--literally", "-ttree", "--stdin");
  }

  blob(content: string) {
    return this.pipe(content, "hash-object", "-w", "--stdin");
  }
}
