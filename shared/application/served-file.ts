/** A file of the web root, as a server would answer with it. */
export interface ServedFile {
  /** In the repository. */
  path: string;
  /** The media type, with no charset. A text's bytes are UTF-8. */
  type: string;
  bytes: Uint8Array;
}

/** `left-out` is a file that an export does not hold, and `unreadable` one that is too large, say. */
export type Served = ServedFile | { refused: "not-found" | "left-out" | "unreadable"; message: string };
