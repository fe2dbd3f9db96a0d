import { lstatSync, realpathSync } from "node:fs";
import * as path from "node:path";
import { isSkippedFolder, type FileSource } from "../../shared/files/file-source";
import { isSettings } from "../../shared/application/settings";
import { UserError } from "../../shared/errors/user-error";
import { CommitTree } from "../files/commit-tree";
import type { FileSourceSpec } from "../files/file-source-spec";
import { FolderSource } from "../files/folder-source";
import { openFileSource } from "../files/open-source";

const HIDDEN = /(^|\/)\./;

/** Whether one of `--include`'s values is a path, or a folder around it. */
export function isIncluded(include: readonly string[], file: string): boolean {
  return include.some((name) => `${file}/`.startsWith(`${name}/`));
}

/**
 * A repository as an export may read it. Whatever asks for a file that must not be published is
 * refused here, so that no part of the export has to remember the rule.
 */
export class PublishedSource implements FileSource {
  /** By path, why a file may not be published. */
  readonly withheld = new Map<string, string>();
  /** Those of them that something asked for. */
  readonly refused = new Set<string>();
  private readonly source: FileSource;

  constructor(
    private readonly spec: FileSourceSpec,
    private readonly include: readonly string[],
  ) {
    this.source = openFileSource(spec.kind === "folder" ? { ...spec, included: include } : spec);
  }

  get ignored(): readonly string[] {
    return this.source.ignored ?? [];
  }

  async list(): Promise<readonly string[]> {
    const paths = await this.source.list();
    const open = paths.filter((file) => !isIncluded(this.include, file));
    for (const file of this.ignored) this.withheld.set(file, "git ignores it");
    for (const file of open) if (HIDDEN.test(file)) this.withheld.set(file, "it is hidden");
    const listed = new Set(paths);
    for (const [link, target] of await linksIn(this.spec, open)) {
      const isOpen = listed.has(target) && !this.withheld.has(target) && !isSettings(target);
      if (!isOpen && !isIncluded(this.include, target))
        this.withheld.set(link, "it is a link to a file that is not published");
    }
    // Java is read whether or not a demo needs it.
    return paths.filter((file) => !file.endsWith(".java") || !this.withheld.has(file));
  }

  async read(file: string): Promise<Uint8Array> {
    const reason = this.withheld.get(file);
    if (reason === undefined) return this.source.read(file);
    this.refused.add(file);
    throw leftOut();
  }

  close(): void {
    this.source.close();
  }
}

export function leftOut(): UserError {
  return new UserError("file-left-out", "This file was left out of the export.");
}

/** Where each link leads. One that leads nowhere, or out of the repository, cannot be read anyway. */
async function linksIn(
  spec: FileSourceSpec,
  paths: readonly string[],
): Promise<Map<string, string>> {
  const links = new Map<string, string>();
  if (spec.kind === "folder") {
    const folder = new FolderSource(spec.root);
    const root = realpathSync.native(spec.root);
    const isLink = (file: string): boolean =>
      lstatSync(path.join(spec.root, file), { throwIfNoEntry: false })?.isSymbolicLink() === true;
    for (const file of paths) {
      try {
        if (!isLink(file)) continue;
        links.set(file, path.relative(root, folder.realPath(file)).replaceAll(path.sep, "/"));
      } catch {
        continue;
      }
    }
    return links;
  }
  const tree = new CommitTree(spec.gitDir, spec.commit);
  try {
    const open = new Set(paths);
    for (const { kind, path: file } of await tree.entries(isSkippedFolder)) {
      const target =
        kind === "link" && open.has(file) && (await tree.resolve(file).catch(() => null));
      if (target) links.set(file, target.path);
    }
  } finally {
    tree.close();
  }
  return links;
}
