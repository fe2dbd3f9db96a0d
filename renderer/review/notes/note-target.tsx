import Pointer from "lucide-solid/icons/square-dashed-mouse-pointer";
import { createMemo, For, Show, type JSX } from "solid-js";
import { fileName } from "../../../shared/files/paths";
import { componentsOf, type Component } from "../../../shared/review/diff/components";
import { shortened } from "../../../shared/review/notes/notes-markdown";
import type { Draft, SideLines } from "../../../shared/review/notes/review";
import { savedLines } from "../../state/review/place-notes";
import { useReview } from "../../state/review/review";
import { createAnswer } from "../../ui/create-answer";
import { Segments } from "../../ui/segments";
import { leadingSide } from "../review-actions";

const KINDS = { demo: "The demo", lines: "Lines", component: "A component" };
type Kind = keyof typeof KINDS;

/** Chooses what a new note is about. */
export function NoteTarget(): JSX.Element {
  const review = useReview();
  const { changeDraft, draft, setPicking, leading, sides, trees } = review;
  const side = draft()?.lines?.side ?? leadingSide(review);
  const components = componentsOf(trees()[side]);
  const path = leading().activeTab()?.path;
  const top = leading().topLines.get(leading().repository()?.key.id ?? "", path ?? "") ?? 1;
  const firstLines =
    draft()?.lines ?? (path === undefined ? undefined : { side, path, from: top, to: top });

  const lines = (): SideLines | undefined => draft()?.lines;
  const kind = (): Kind => (draft()?.component ? "component" : lines() ? "lines" : "demo");
  const aim = (target: Pick<Draft, "lines" | "component">): void =>
    changeDraft({ lines: undefined, component: undefined, ...target });
  const aimAt = (chosen: Component | undefined): void =>
    chosen &&
    aim({
      component: chosen.name,
      lines: { side, path: chosen.path, from: chosen.line, to: chosen.line },
    });
  const choose = (wanted: Kind): void =>
    wanted === "component"
      ? aimAt(components[0])
      : aim(wanted === "lines" ? { lines: firstLines } : {});
  const isChosen = ({ name, path: file, line }: Component): boolean =>
    file === lines()?.path && line === lines()?.from && name === draft()?.component;

  const file = createMemo(() => lines()?.path);
  const saved = createAnswer(() => {
    const [view, wanted] = [sides[side].repository(), file()];
    return view && wanted ? savedLines(view, wanted) : undefined;
  });
  const LineField = (props: { label: string; end: "from" | "to" }): JSX.Element => (
    <input
      type="number"
      class="field"
      aria-label={props.label}
      required
      min={props.end === "to" ? lines()?.from : 1}
      max={saved.value()?.length}
      value={lines()?.[props.end]}
      onInput={({ currentTarget: { valueAsNumber } }) => {
        const before = lines();
        if (!before || !(valueAsNumber >= 1)) return;
        const follows =
          props.end === "from" && (before.to === before.from || before.to < valueAsNumber);
        aim({
          lines: { ...before, [props.end]: valueAsNumber, ...(follows && { to: valueAsNumber }) },
        });
      }}
    />
  );

  return (
    <>
      <Segments<Kind>
        label="The note is about"
        choices={[
          "demo",
          ...(firstLines ? ["lines" as const] : []),
          ...(components.length > 0 ? ["component" as const] : []),
        ]}
        labels={KINDS}
        chosen={kind()}
        onChoose={choose}
      />
      <Show when={kind() === "lines"}>
        <div class="row">
          <code class="ellipsis" title={file()}>
            {fileName(file() ?? "")}
          </code>
          <Show when={side === "base"}>
            <span class="badge">Before</span>
          </Show>
          <span class="spacer" />
          <LineField label="First line" end="from" /> to <LineField label="Last line" end="to" />
        </div>
      </Show>
      <Show when={kind() === "component"}>
        <div class="row">
          <select
            class="field spacer"
            aria-label="Component"
            onChange={({ currentTarget }) => aimAt(components[Number(currentTarget.value)])}
          >
            <Show when={!components.some(isChosen)}>
              <option value={-1} selected>
                {draft()?.component}
              </option>
            </Show>
            <For each={components}>
              {(each, index) => (
                <option value={index()} selected={components.find(isChosen) === each}>
                  {each.name}, line {each.line}
                </option>
              )}
            </For>
          </select>
          <button type="button" class="button" onClick={() => setPicking(true)}>
            <Pointer aria-hidden /> Point at it
          </button>
        </div>
      </Show>
      <Show when={lines() && saved.value()}>
        {(all) => (
          <pre class="note-quote">
            {shortened(all().slice((lines()?.from ?? 1) - 1, lines()?.to)).join("\n") || " "}
          </pre>
        )}
      </Show>
    </>
  );
}
