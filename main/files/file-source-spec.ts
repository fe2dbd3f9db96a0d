/** Plain data from which a worker opens a file source. */
export type FileSourceSpec = (
  | {
      kind: "folder";
      root: string;
      /** Files and folders to list although git ignores them. */
      included?: readonly string[] | undefined;
    }
  | { kind: "commit"; gitDir: string; commit: string }
) & {
  /** The user's choice, in place of the encoding that the build declares. */
  encoding?: string | undefined;
};
