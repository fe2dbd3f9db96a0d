import type { Location } from "../../shared/problem";
import type { ModeProps } from "../demo/mode-props";

export function PreviewPane(props: ModeProps & { pointedLine: Location | null }) {
  return <div>{props.demo.title}</div>;
}
