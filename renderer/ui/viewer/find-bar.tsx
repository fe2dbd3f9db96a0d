import ChevronDown from "lucide-solid/icons/chevron-down";
import ChevronUp from "lucide-solid/icons/chevron-up";
import X from "lucide-solid/icons/x";
import {
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  on,
  onCleanup,
  type JSX,
} from "solid-js";
import { IconButton } from "../icon-button";
import type { CodeLines } from "./code-lines";
import { findMatches, marksByLine, MOST_MATCHES, withCurrent, type FindRequests } from "./find";
import { scrollIntoView } from "./scrolling";

export function FindBar(props: {
  find: FindRequests;
  code: CodeLines;
  scroller: HTMLElement;
}): JSX.Element {
  const { query, setQuery } = props.find;
  let input!: HTMLInputElement;
  const matches = createMemo(() => findMatches(props.code.texts, query()));
  const marks = createMemo(() => marksByLine(matches()));
  const [position, setPosition] = createSignal(0);

  createComputed(
    on(matches, (found) => {
      const top = props.code.indexOf(props.code.topLine());
      setPosition(
        Math.max(
          0,
          found.findIndex(({ index }) => index >= top),
        ),
      );
    }),
  );
  createEffect(() => {
    const { code } = props;
    const current = matches()[position()];
    code.setMarks(current ? withCurrent(marks(), current) : marks());
  });
  createEffect(
    on(
      () => props.code,
      (code) => onCleanup(() => code.setMarks(new Map())),
    ),
  );
  createEffect(
    on(props.find.request, (request) => {
      if (!request?.isNew) return;
      request.isNew = false;
      if (request.query) setQuery(request.query);
      input.focus();
      queueMicrotask(() => input.select());
    }),
  );

  const reveal = (): void => {
    const current = matches()[position()];
    if (!current) return;
    scrollIntoView(props.scroller, props.code, current.index, current.index);
    props.code
      .prepare(current.index)
      ?.querySelector("mark.current")
      ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  };
  const move = (step: number): void => {
    const count = matches().length;
    if (count > 0) setPosition((position() + step + count) % count);
    reveal();
  };
  const close = (): void => {
    props.scroller.focus();
    props.find.close();
  };
  const count = (): string => {
    const { length } = matches();
    if (length === 0) return query() === "" ? "" : "No results";
    return `${position() + 1} of ${length}${length === MOST_MATCHES ? "+" : ""}`;
  };

  return (
    <div
      class="find-bar bar"
      role="search"
      aria-label="Source"
      onKeyDown={(event) => event.key === "Escape" && close()}
    >
      <input
        ref={input}
        class="field"
        aria-label="Find in source"
        placeholder="Find"
        maxLength={200}
        value={query()}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          reveal();
        }}
        onKeyDown={(event) => event.key === "Enter" && move(event.shiftKey ? -1 : 1)}
      />
      <span class="find-count quiet" role="status">
        {count()}
      </span>
      <IconButton icon={ChevronUp} label="Previous match" onClick={() => move(-1)} />
      <IconButton icon={ChevronDown} label="Next match" onClick={() => move(1)} />
      <IconButton icon={X} label="Close find" onClick={close} />
    </div>
  );
}
