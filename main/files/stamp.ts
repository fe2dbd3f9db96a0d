import { statSync } from "node:fs";
import type { FileSourceSpec } from "./file-source-spec";
import { FolderSource } from "./folder-source";

/** A stamp is taken in the main process too, which must not be held up for long. */
const MOST_FILES = 2_000;

/** A text that changes whenever a file does. Null for a folder with too many files to look at. */
export async function stampOf(source: FileSourceSpec): Promise<string | null> {
  if (source.kind === "commit") return source.commit;
  const paths = await new FolderSource(source.root).list();
  if (paths.length > MOST_FILES) return null;
  return paths.map((path) => `${path} ${versionOf(`${source.root}/${path}`)}`).join("\n");
}

function versionOf(file: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(file);
    return `${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return "unreadable";
  }
}
