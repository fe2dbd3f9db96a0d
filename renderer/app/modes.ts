import type { ModePanes } from "../demo/demo-pane";
import { later } from "../ui/later";

export const MODE_PANES: ModePanes = {
  preview: later(async () => (await import("../preview/preview-pane")).PreviewPane),
  live: later(async () => (await import("../live/live-pane")).LivePane),
  snapshot: later(async () => (await import("../live/snapshot/snapshot-pane")).SnapshotPane),
};
