import * as fs from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import { errorCode } from "../../shared/errors/error-code";

const DAY = 24 * 60 * 60 * 1000;
/** A process id means nothing on another computer that shares the folder. */
const HOST = os.hostname().replace(/\W/g, "").slice(0, 12);

/**
 * Lends an empty folder under `parent`, from which finished work is renamed into place.
 * What a killed process leaves there is removed by the next one.
 */
export async function withScratch<T>(
  parent: string,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await fs.mkdir(parent, { recursive: true });
  for (const name of await fs.readdir(parent)) {
    if (await isAbandoned(parent, name)) await discard(path.join(parent, name));
  }
  const folder = await fs.mkdtemp(path.join(parent, `${process.pid}-${HOST}-`));
  try {
    return await work(folder);
  } finally {
    await discard(folder);
  }
}

/** Never fails: what cannot be deleted now, as an open file on Windows, goes at a later sweep. */
export async function discard(folder: string): Promise<void> {
  await fs.rm(folder, { recursive: true, force: true, maxRetries: 2 }).catch(() => {});
}

export async function untouchedForADay(file: string): Promise<boolean> {
  const stats = await fs.stat(file).catch(() => null);
  return stats !== null && Date.now() - stats.mtimeMs > DAY;
}

async function isAbandoned(parent: string, name: string): Promise<boolean> {
  const [, pid, host] = /^(\d+)-(\w*)-/.exec(name) ?? [];
  if (pid === undefined) return false;
  return (host === HOST && !isRunning(Number(pid))) || untouchedForADay(path.join(parent, name));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== "ESRCH";
  }
}
