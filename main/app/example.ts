import { existsSync } from "node:fs";
import { cp, rename, rm } from "node:fs/promises";
import * as path from "node:path";
import { bundledPath } from "../bundled";

const EXAMPLE = "stat-card";

/** A copy of the bundled example that can be edited and built, and whose path outlives an update. */
export async function examplePath(home: string): Promise<string> {
  const bundled = bundledPath("examples", EXAMPLE).replace(/app\.asar(?=[\\/])/, "$&.unpacked");
  const copy = path.join(home, "examples", EXAMPLE);
  if (existsSync(copy)) return copy;
  const partial = `${copy}.partial`;
  try {
    await rm(partial, { recursive: true, force: true });
    await cp(bundled, partial, { recursive: true });
    await rename(partial, copy);
    return copy;
  } catch {
    // With a read-only data folder the bundled one can still be read.
    return bundled;
  }
}
