import { open, stat } from "node:fs/promises";
import { UserError } from "../../shared/errors/user-error";

/** A slip such as `-o pom.xml` must not cost a file. An empty one, as `mktemp` makes, has nothing to lose. */
export async function requireReplaceable(file: string): Promise<void> {
  const found = await stat(file).catch(() => null);
  if (!found?.isFile() || found.size === 0 || /\.html?$/i.test(file)) return;
  const handle = await open(file).catch(() => null);
  const start = await handle?.read({ buffer: Buffer.alloc(100) }).finally(() => handle.close());
  if (/^\s*<!doctype html/i.test(start?.buffer.toString() ?? "")) return;
  throw new UserError(
    "export-failed",
    `${file} is no HTML file, so it was not replaced. Give the export a name that ends in .html.`,
  );
}
