import type { JSX } from "solid-js";
import type { PreviewProps } from "./create-run";
import { PreviewView } from "./preview-view";

export function PreviewPane(props: PreviewProps): JSX.Element {
  return <PreviewView {...props} help={false} />;
}
