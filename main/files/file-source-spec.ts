/** Plain data from which a worker opens a file source. */
export type FileSourceSpec =
  { kind: "folder"; root: string } | { kind: "commit"; gitDir: string; commit: string };
