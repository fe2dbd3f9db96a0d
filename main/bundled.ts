import * as path from "node:path";
import { fileURLToPath } from "node:url";

/** A file of the built app, by its path under `dist`. All of `main` is bundled into `dist/main`. */
export function bundledPath(...segments: string[]): string {
  return path.join(path.dirname(fileURLToPath(import.meta.url)), "..", ...segments);
}
