import * as fs from "node:fs/promises";
import * as path from "node:path";

/** Downloaded packages, and the bundles made of them. All of it can be made again. */
export function storeFolders(
  home: string,
): Record<"packages" | "public" | "bundles" | "scratch", string> {
  const root = path.join(home, "packages", "v1");
  return {
    packages: path.join(root, "unpacked"),
    // An empty file for each version that the registry is known to give to anyone.
    public: path.join(root, "public"),
    bundles: path.join(root, "bundles"),
    scratch: path.join(root, "scratch"),
  };
}

export async function storeSize(home: string): Promise<number> {
  const sizeOf = async (folder: string): Promise<number> => {
    const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => []);
    const sizes = entries.map(async (entry) => {
      const file = path.join(folder, entry.name);
      return entry.isDirectory() ? sizeOf(file) : (await fs.lstat(file).catch(() => null))?.size;
    });
    return (await Promise.all(sizes)).reduce((sum: number, size) => sum + (size ?? 0), 0);
  };
  return sizeOf(path.join(home, "packages"));
}

/** A package is moved aside before it is deleted, so that a kill cannot leave half of one. */
export async function emptyStore(home: string): Promise<void> {
  const { packages, public: marks, bundles, scratch } = storeFolders(home);
  for (const folder of [marks, bundles, path.join(home, "packages", "maven")])
    await fs.rm(folder, { recursive: true, force: true });
  await fs.mkdir(scratch, { recursive: true });
  await fs.rename(packages, path.join(scratch, `emptied-${Date.now()}`)).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  });
  await fs.rm(scratch, { recursive: true, force: true });
}
