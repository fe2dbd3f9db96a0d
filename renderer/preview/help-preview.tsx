import type { ModeProps } from "../demo/mode-props";

export function HelpPreview(props: ModeProps) {
  return <div>{props.demo.title}</div>;
}
