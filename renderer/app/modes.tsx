import type { ModePanes } from "../demo/demo-pane";
import { WatchedPreview } from "../review/previews/watched-preview";
import { later } from "../ui/later";

export const PreviewPane = later(async () => {
  const [pane, { withScripts }, { withLibraries }] = await Promise.all([
    import("../preview/preview-view"),
    import("../scripts/with-scripts"),
    import("../maven/with-libraries"),
  ]);
  return withLibraries(withScripts(pane.PreviewView));
});

export const MODE_PANES: ModePanes = {
  preview: (props) => <WatchedPreview pane={PreviewPane} mode={props} side="head" />,
  live: later(async () => (await import("../live/live-pane")).LivePane),
  snapshot: later(async () => (await import("../live/snapshot/snapshot-pane")).SnapshotPane),
};
