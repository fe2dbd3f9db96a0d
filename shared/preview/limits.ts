/** Past any of these the preview is partial, and says so. docs/preview.md lists them. */
export const PREVIEW_LIMITS = {
  steps: 200_000,
  /** For one call from the demo into the add-on. */
  addonSteps: 20_000,
  listenerSteps: 5_000,
  calls: 48,
  /** Of expressions and statements, over all calls under way. */
  nesting: 400,
  loopRounds: 500,
  items: 5_000,
  stringLength: 100_000,
  nodes: 3_000,
  treeDepth: 64,
  treeCharacters: 500_000,
  overlayDepth: 3,
  rows: 50,
  cellLength: 300,
  choices: 200,
  settings: 12,
  /** Triggers, and listeners, of one component. */
  wires: 16,
  remarks: 200,
  assetBytes: 400_000,
  allAssetBytes: 1_000_000,
} as const;
