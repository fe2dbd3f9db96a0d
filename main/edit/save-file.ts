import * as fs from "node:fs/promises";
import * as nodePath from "node:path";
import { getBOMEncoding } from "@exodus/bytes/encoding.js";
import iconv from "iconv-lite";
import writeFileAtomic from "write-file-atomic";
import type { Saved } from "../../shared/edit/calls";
import { lineEndsOf, withLineEnds } from "../../shared/edit/line-ends";
import { errorCode } from "../../shared/errors/error-code";
import { toFailure, UserError } from "../../shared/errors/user-error";
import { fileName, folderOf } from "../../shared/files/paths";
import { decodeDeclared, type Encodings } from "../../shared/pipeline/decode-declared";
import { FolderSource } from "../files/folder-source";
import { describeWriteFailure } from "../storage/json-store";

export interface Saving {
  path: string;
  /** The text that the reader takes the file to have; null if they take it not to exist. */
  expected: string | null;
  text: string;
}

/** Writes a draft into the user's folder, in the file's own encoding and with its own line ends. */
export async function saveFile(root: string, saving: Saving, encodings: Encodings): Promise<Saved> {
  const { path, expected, text } = saving;
  const folder = new FolderSource(root);
  const bytes = await folder.read(path).catch((error: unknown) => {
    if (toFailure(error).code === "file-missing") return null;
    throw error;
  });
  const decoded = decodeDeclared(bytes ?? new Uint8Array(), path, encodings);
  const onDisk = bytes && decoded.text;
  if (onDisk === text) return { isSaved: true };
  if (onDisk !== expected) return { isSaved: false, onDisk };

  const encoding = (bytes && getBOMEncoding(bytes)) ?? decoded.encoding;
  const saved = Buffer.from(bytes ?? []);
  const before =
    iconv.encodingExists(encoding) && iconv.decode(saved, encoding, { stripBOM: false });
  if (before === false || !iconv.encode(before, encoding).equals(saved))
    throw new UserError(
      "save-encoding",
      `${path} was not saved, since writing it as ${encoding} would change letters that you did not edit. Choose its encoding in the repository's menu, or copy your edit as a patch.`,
    );
  const after = withLineEnds(onDisk ?? "", text, lineEndsOf(before));
  const fits = (part: string): boolean =>
    iconv.decode(iconv.encode(part, encoding), encoding, { stripBOM: false }) === part;
  if (!fits(after))
    throw new UserError(
      "save-encoding",
      `${path} was not saved, since its encoding, ${encoding}, has no "${Array.from(after).find((each) => !fits(each))}". Write it as an escape, or leave it out.`,
    );
  try {
    const content = iconv.encode(after, encoding);
    if (bytes) {
      // An atomic write would replace a file that its owner has made read-only.
      await fs.access(folder.realPath(path), fs.constants.W_OK);
      await writeFileAtomic(folder.realPath(path), content);
    } else {
      const home = folderOf(path) === "" ? root : folder.realPath(folderOf(path));
      await fs.writeFile(nodePath.join(home, fileName(path)), content, { flag: "wx" });
    }
  } catch (error) {
    if (error instanceof UserError || errorCode(error) === undefined) throw error;
    throw new UserError("save-failed", describeWriteFailure(path, error));
  }
  return { isSaved: true };
}
