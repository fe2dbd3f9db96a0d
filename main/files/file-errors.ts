import { LIMITS } from "../../shared/files/limits";
import { folderOf } from "../../shared/files/paths";
import { UserError } from "../../shared/errors/user-error";

export function fileUnreadable(path: string, cause: string | undefined): UserError {
  return new UserError(
    "file-unreadable",
    `${path} cannot be read (${cause ?? "unknown cause"}). Check its permissions and links.`,
  );
}

export function notRegularFile(path: string): UserError {
  return new UserError("file-unreadable", `${path} is not a regular file. Name a file.`);
}

export function tooDeep(folder: string): UserError {
  return new UserError(
    "too-deep",
    `${folderOf(folder)} is over the limit of ${LIMITS.folderDepth} nested folders. Remove or flatten it.`,
  );
}

export function objectAbsent(path: string): UserError {
  return new UserError(
    "file-unreadable",
    `${path} is not in this copy of the repository, which is partial or damaged. Fetch it again.`,
  );
}
