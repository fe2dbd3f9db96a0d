import { LIMITS } from "./limits";
import { UserError } from "../errors/user-error";

/** A folder and a git commit both implement this; nothing above knows which it has. */
export interface FileSource {
  /** Every file outside the skipped folders that git does not ignore, sorted. */
  list(): Promise<readonly string[]>;
  /** After `list`: files in source folders that git ignores. They can be read, but never published. */
  readonly ignored?: readonly string[];
  /** Rejects with a UserError: file-missing, file-unreadable, file-too-large or file-outside. */
  read(path: string): Promise<Uint8Array>;
  /** The SHA-256 of a file that is too large to read. */
  digest?(path: string): Promise<string>;
  close(): void;
}

const ALWAYS_SKIPPED = /(?:^|\/)(?:\.git|node_modules)(?:\/|$)/;
const BUILD_OUTPUT = /^(?:(?!src\/)[^/]*\/)*(?:target|build|out|bin|\.gradle)(?:\/|$)/;

/** Below `src`, a name such as `build` or `target` is a Java package and not build output. */
export function isSkippedFolder(path: string): boolean {
  return ALWAYS_SKIPPED.test(path) || BUILD_OUTPUT.test(path);
}

export function fileMissing(path: string): UserError {
  return new UserError("file-missing", `There is no file at ${path}. Check the path.`);
}

export function fileOutside(path: string): UserError {
  return new UserError(
    "file-outside",
    `${path} leads outside the repository, so it is not read. Move the file into the repository.`,
  );
}

export function fileTooLarge(path: string): UserError {
  return new UserError(
    "file-too-large",
    `${path} is over the limit of ${LIMITS.fileBytes / 1024 / 1024} MB a file. Split it, or open it in an editor.`,
  );
}

export function tooManyFiles(): UserError {
  return new UserError(
    "too-many-files",
    `This repository is over the limit of ${LIMITS.fileCount.toLocaleString("en")} files. Open a smaller one.`,
  );
}
