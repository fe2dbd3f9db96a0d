import type { Builds } from "../build-files/builds";
import { RepositoryFiles } from "../catalog/repository-files";
import { draftAt, type Draft } from "./draft";

/** A repository's files, with drafts in the place of the saved ones. */
export class DraftedFiles extends RepositoryFiles {
  override readonly builds: Builds;

  constructor(
    private readonly saved: RepositoryFiles,
    private readonly drafts: readonly Draft[],
  ) {
    const added = drafts.map(({ path }) => path).filter((path) => !saved.has(path));
    const paths = added.length > 0 ? [...saved.paths, ...added].sort() : saved.paths;
    const read = async (path: string): Promise<Uint8Array> => {
      const draft = draftAt(drafts, path);
      return draft ? new TextEncoder().encode(draft.text) : saved.bytes(path);
    };
    super({ ignored: saved.ignored, list: async () => paths, read, close: () => {} }, paths);
    this.builds = saved.builds;
    this.mounts.push(...saved.mounts);
  }

  override async text(path: string): Promise<string> {
    return draftAt(this.drafts, path)?.text ?? this.saved.text(path);
  }
}
