import { CatFile, type ObjectResult } from "./cat-file";
import { GitFailure } from "./git-errors";
import { runGit } from "./run-git";

/** The objects of one commit, of which a partial or damaged repository may lack some. */
export class CommitObjects {
  private readonly catFile: CatFile;
  private absent: ReadonlySet<string> = new Set();
  private searching: Promise<void> | undefined;

  constructor(
    private readonly gitDir: string,
    private readonly commit: string,
  ) {
    this.catFile = new CatFile(gitDir);
  }

  async read(id: string, mostBytes: number): Promise<Exclude<ObjectResult, "failed">> {
    if (this.absent.has(id)) return "missing";
    const result = await this.catFile.read(id, mostBytes);
    if (result !== "failed") return result;
    await (this.searching ??= this.findAbsent());
    return "missing";
  }

  close(): void {
    this.catFile.close();
  }

  /** Git dies on each object that it may not fetch. Knowing them all saves a process a file. */
  private async findAbsent(): Promise<void> {
    const args = ["rev-list", "--objects", "--missing=print", "--quiet", "--no-walk", this.commit];
    try {
      const listed = await runGit(args, { gitDir: this.gitDir });
      this.absent = new Set(listed.match(/(?<=^\?)[0-9a-f]+$/gm));
      this.catFile.giveUpOn(this.absent);
    } catch (error) {
      // In a damaged repository each object is left to fail by itself.
      if (!(error instanceof GitFailure)) throw error;
    }
  }
}
