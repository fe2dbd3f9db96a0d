import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

const PART = /<script type="text\/plain" id="part-([\w-]+)">([^<]*)<\/script>/g;

/** The texts that a written export holds, by name. `page` is all that stands around them. */
export function partsOf(file: string): Record<string, string> & { data: string } {
  const page = readFileSync(file, "utf8");
  const parts = Object.fromEntries(
    [...page.matchAll(PART)].map(([, name = "", packed = ""]) => [
      name,
      gunzipSync(Buffer.from(packed, "base64")).toString(),
    ]),
  );
  // A search for a secret must never pass because it could not look.
  if (!parts.data) throw new Error(`${file} has no packed data.`);
  return { ...parts, data: parts.data, page: page.replace(PART, "") };
}

/** All that a reader of an export can get out of it. */
export function unpackedPage(file: string): string {
  return Object.values(partsOf(file)).join("\n");
}
