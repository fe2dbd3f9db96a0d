import type { JSX } from "solid-js";
import type { ModeProps } from "../state/reading/mode-props";
import { PreviewView } from "./preview-view";

/** What the demo's `@DemoHelper` renderer returns. */
export function HelpPreview(props: ModeProps): JSX.Element {
  return <PreviewView {...props} help pointedLine={null} />;
}
