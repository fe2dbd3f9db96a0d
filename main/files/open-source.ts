import type { FileSource } from "../../shared/files/file-source";
import { CommitSource } from "./commit-source";
import type { FileSourceSpec } from "./file-source-spec";
import { FolderSource } from "./folder-source";

/** Close the source when done: a commit's keeps a git process, and with it the thread, alive. */
export function openFileSource(spec: FileSourceSpec): FileSource {
  return spec.kind === "folder"
    ? new FolderSource(spec.root, spec.included)
    : new CommitSource(spec.gitDir, spec.commit);
}
