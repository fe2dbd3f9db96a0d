import type { Origin, Progress } from "../../shared/repositories/repository";
import type { FileSourceSpec } from "../files/file-source-spec";
import { shortHash } from "./short-hash";

/** One state of a repository, ready to be read. */
export interface Located {
  origin: Origin;
  /** The folder's or the remote repository's name. */
  name: string;
  /** Null for a folder's working tree and for a clone's default branch. */
  ref: string | null;
  /** The branch, tag or commit that is being read, where git can tell. */
  refName: string | null;
  /** For a working tree, the commit of HEAD. */
  commit: string | null;
  /** The repository's web page, from its remote. Never holds credentials. */
  webUrl: string | null;
  /** Milliseconds since 1970; null for a folder. */
  fetchedAt: number | null;
  source: FileSourceSpec;
  /** The file or subfolder that the user's input pointed at. */
  focus: { path: string; line: number | null } | null;
}

export interface NetworkOptions {
  offline: boolean;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Stored data is filed under this, so it must never change. */
export function repositoryId(origin: Origin): string {
  const place = origin.kind === "folder" ? origin.path : origin.url;
  return shortHash(`${origin.kind}:${place}`);
}

/** The same state, read in the user's encoding in place of the one that its build declares. */
export function withEncoding(located: Located, encoding: string | undefined): Located {
  return encoding ? { ...located, source: { ...located.source, encoding } } : located;
}
