import type { JSX } from "solid-js";

/** Down goes on to the list, Enter opens the first demo that is left, and Escape clears. */
export function LibraryFilter(props: {
  ref: (input: HTMLInputElement) => void;
  value: string;
  onInput: (value: string) => void;
  onDown: () => void;
  onEnter: () => void;
}): JSX.Element {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || event.altKey) return;
    if (event.key === "ArrowDown") props.onDown();
    else if (event.key === "Enter") props.onEnter();
    else if (event.key === "Escape" && props.value !== "") props.onInput("");
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  return (
    <input
      ref={props.ref}
      type="search"
      class="field library-filter"
      aria-label="Filter the library"
      placeholder="Filter by name"
      spellcheck={false}
      value={props.value}
      onInput={(event) => props.onInput(event.currentTarget.value)}
      on:keydown={onKeyDown}
    />
  );
}
