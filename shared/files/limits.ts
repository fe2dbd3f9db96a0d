/** Each limit is far above real use; docs/security.md says what happens past it. */
export const LIMITS = {
  fileBytes: 5 * 1024 * 1024,
  fileCount: 200_000,
  folderDepth: 64,
  javaBytes: 512 * 1024 * 1024,
  lineLength: 100_000,
  nesting: 200,
  colouringMilliseconds: 2_000,
} as const;
