import type { JSX } from "solid-js";
import type { PreviewProps } from "./create-run";
import { PreviewView } from "./preview-view";

/** What the demo's `@DemoHelper` renderer returns. */
export function HelpPreview(props: Omit<PreviewProps, "pointedLine">): JSX.Element {
  return <PreviewView {...props} help pointedLine={null} />;
}
