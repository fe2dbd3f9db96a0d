import type { SourceRoots } from "../java/source-root";
import { LIMITS } from "../files/limits";
import { warningAt, type Problem } from "../errors/problem";
import { toFailure, UserError, type Failure } from "../errors/user-error";
import type { RepositoryFiles } from "./repository-files";

/** Enough to keep git's pipe full, and few enough to notice the size limit in time. */
const READ_BATCH = 64;

/** A link to a folder, or a folder that cannot be entered, is listed as a file. */
const SOURCE_FOLDER = /(^|\/)src\/(test|main)(\/java(\/[^.]+)?)?$/;

/** The text of every Java source. One that cannot be read becomes a problem. */
export async function readJava(
  files: RepositoryFiles,
  roots: SourceRoots,
  problems: Problem[],
): Promise<Map<string, string>> {
  const paths = files.paths.filter((path) =>
    path.endsWith(".java") ? roots.of(path) : SOURCE_FOLDER.test(path),
  );
  const texts = new Map<string, string>();
  let total = 0;
  const batchAt = (start: number): string[] => paths.slice(start, start + READ_BATCH);
  let next = readBatch(files, batchAt(0));
  for (let start = 0; start < paths.length; start += READ_BATCH) {
    const [batch, reading] = [batchAt(start), next];
    // Git works on this one while the one before is decoded.
    next = readBatch(files, batchAt(start + READ_BATCH));
    const results = await reading;
    for (const [index, result] of results.entries()) {
      const path = batch[index] ?? "";
      if (!path.endsWith(".java")) {
        if (typeof result !== "string") problems.push(...lockedFolder(path, result));
      } else if (typeof result === "string") {
        texts.set(path, result);
        total += result.length;
      } else {
        problems.push(warningAt({ path, line: 1 }, result.code, result.message));
      }
    }
    if (total > LIMITS.javaBytes) {
      const limit = `${LIMITS.javaBytes / 1024 / 1024} MB of Java source`;
      throw new UserError(
        "too-much-java",
        `This repository is over the limit of ${limit}. Open a smaller one.`,
      );
    }
  }
  return texts;
}

function readBatch(files: RepositoryFiles, paths: string[]): Promise<(string | Failure)[]> {
  return Promise.all(paths.map((path) => files.text(path).catch(toFailure)));
}

function lockedFolder(path: string, { code }: Failure): Problem[] {
  if (code !== "file-unreadable" && code !== "file-outside") return [];
  const message = `${path} is a link, or a folder that cannot be entered, so no Java below it is read. Make it a readable folder.`;
  return [warningAt({ path, line: 1 }, code, message)];
}
