import type { FileSource } from "../../shared/files/file-source";
import { CommitSource } from "./commit-source";
import type { FileSourceSpec } from "./file-source-spec";
import { FolderSource } from "./folder-source";
import { sparseGitDir, SparseSource } from "./sparse-source";

/** Close the source when done: a commit's keeps a git process, and with it the thread, alive. */
export function openFileSource(spec: FileSourceSpec): FileSource {
  if (spec.kind === "commit") return new CommitSource(spec.gitDir, spec.commit);
  const folder = new FolderSource(spec.root, spec.included);
  const gitDir = sparseGitDir(spec.root);
  return gitDir ? new SparseSource(folder, gitDir, spec.root) : folder;
}
