import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { UserError } from "../../shared/errors/user-error";

/** A slip such as `-o pom.xml` must not cost a file. An empty one, as `mktemp` makes, has nothing to lose. */
export async function requireReplaceable(file: string): Promise<void> {
  const found = await stat(file).catch(() => null);
  if (!found?.isFile() || found.size === 0 || /\.html?$/i.test(file)) return;
  const start = await text(createReadStream(file, { end: 100 })).catch(() => "");
  if (/^\s*<!doctype html/i.test(start)) return;
  throw new UserError(
    "export-failed",
    `${file} is no HTML file, so it was not replaced. Give the export a name that ends in .html.`,
  );
}
