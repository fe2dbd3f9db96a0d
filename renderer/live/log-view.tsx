import { createEffect, on, type JSX } from "solid-js";
import { logLines } from "./live-session";

export function LogView(props: { label: string; lines: string[]; follow?: boolean }): JSX.Element {
  let element!: HTMLPreElement;
  let atEnd = true;
  createEffect(
    on(
      () => props.lines,
      () => {
        if (props.follow && atEnd) element.scrollTop = element.scrollHeight;
      },
    ),
  );
  return (
    <pre
      ref={element}
      class="live-log"
      role="log"
      aria-live="off"
      aria-label={props.label}
      tabIndex={0}
      onScroll={() =>
        (atEnd = element.scrollHeight - element.scrollTop < element.clientHeight + 40)
      }
    >
      {props.lines.join("\n")}
    </pre>
  );
}

export function ServerLog(): JSX.Element {
  return <LogView label="Log" lines={logLines()} follow />;
}
