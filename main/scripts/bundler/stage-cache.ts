import * as fs from "node:fs/promises";
import * as path from "node:path";
import writeFileAtomic from "write-file-atomic";
import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { storeFolders } from "../packages/store-folders";
import type { Stage } from "./build-stage";
import { digest } from "./workshop";

const MOST_STAGES = 200;

/** Finished stages, so that a later start loads no bundler. Losing one costs only time. */
export class StageCache {
  private readonly folder: string;

  constructor(
    home: string,
    private readonly files: RepositoryFiles,
  ) {
    this.folder = storeFolders(home).bundles;
  }

  /** Nothing if a file that the stage was made from has changed. */
  async read(key: string): Promise<Stage | undefined> {
    try {
      const stored = await fs.readFile(path.join(this.folder, key));
      const headStart = stored.indexOf("\n") + 1;
      const codeStart = stored.indexOf("\n", headStart) + 1;
      if (stored.toString("utf8", 0, headStart - 1) !== digest(stored.subarray(headStart)))
        return undefined;
      const stage = JSON.parse(stored.toString("utf8", headStart, codeStart)) as Omit<
        Stage,
        "code"
      >;
      for (const [file, before] of Object.entries(stage.inputs)) {
        if ((await this.files.bytes(file).then(digest, () => "")) !== before) return undefined;
      }
      // Decoded apart from the licences, whose letters would double the size of its string.
      return { ...stage, code: stored.toString("utf8", codeStart) };
    } catch {
      return undefined;
    }
  }

  async write(key: string, { code, ...head }: Stage): Promise<void> {
    const body = `${JSON.stringify(head)}\n${code}`;
    try {
      await fs.mkdir(this.folder, { recursive: true });
      await writeFileAtomic(path.join(this.folder, key), `${digest(body)}\n${body}`, {
        fsync: false,
      });
      await this.dropOldest();
    } catch {
      // The bundle is in hand, and is made again next time.
    }
  }

  private async dropOldest(): Promise<void> {
    const files = (await fs.readdir(this.folder)).map((name) => path.join(this.folder, name));
    if (files.length <= MOST_STAGES) return;
    const dated = await Promise.all(
      files.map(async (file) => ({ file, written: (await fs.stat(file)).mtimeMs })),
    );
    dated.sort((a, b) => b.written - a.written);
    await Promise.all(dated.slice(MOST_STAGES / 2).map(({ file }) => fs.rm(file)));
  }
}
