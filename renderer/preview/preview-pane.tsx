import type { JSX } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import type { ModeProps } from "../state/reading/mode-props";
import { PreviewView } from "./preview-view";

export function PreviewPane(props: ModeProps & { pointedLine: Location | null }): JSX.Element {
  return <PreviewView {...props} help={false} />;
}
