import Plus from "lucide-solid/icons/plus";
import X from "lucide-solid/icons/x";
import { Index, type JSX } from "solid-js";
import { IconButton } from "./icon-button";

export type Pair = [string, string];

/** Rows of two text fields, to which the user can add. */
export function PairList(props: {
  labels: Pair;
  addLabel: string;
  pairs: Pair[];
  onChange: (pairs: Pair[]) => void;
}): JSX.Element {
  let list!: HTMLDivElement;
  const add = (): void => {
    props.onChange([...props.pairs, ["", ""]]);
    [...list.querySelectorAll("input")].at(-2)?.focus();
  };
  return (
    <div ref={list} class="pair-list">
      <Index each={props.pairs}>
        {(pair, row) => (
          <div class="row">
            <Index each={props.labels}>
              {(label, column) => (
                <input
                  class="field spacer"
                  aria-label={label()}
                  placeholder={label()}
                  maxLength={2000}
                  value={pair()[column]}
                  onInput={({ currentTarget }) =>
                    props.onChange(
                      props.pairs.with(row, pair().with(column, currentTarget.value) as Pair),
                    )
                  }
                />
              )}
            </Index>
            <IconButton
              icon={X}
              label={`Remove ${pair()[0]}`}
              onClick={() => props.onChange(props.pairs.toSpliced(row, 1))}
            />
          </div>
        )}
      </Index>
      <button type="button" class="button" onClick={add}>
        <Plus aria-hidden /> {props.addLabel}
      </button>
    </div>
  );
}
