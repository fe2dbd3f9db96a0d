/** What is past one of these is left out of a demo's program. docs/preview.md lists them. */
export const PROGRAM_LIMITS = {
  javaCharacters: 6_000_000,
  assetBytes: 2_500_000,
  allAssetBytes: 4_000_000,
  resourceBytes: 500_000,
  allResourceBytes: 1_000_000,
} as const;
