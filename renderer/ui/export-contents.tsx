import { For, Show, type JSX } from "solid-js";
import {
  summarised,
  type ExportContents,
  type Item,
} from "../../shared/application/export-contents";
import type { Answer } from "./create-answer";
import "./export-contents.css";

/** Lets the user see what a page would publish, before there is one. */
export function Contents(props: { answer: Answer<ExportContents> }): JSX.Element {
  return (
    <Show
      when={props.answer.value()}
      fallback={
        <p class="quiet" role="status">
          {props.answer.error() ?? "Finding what the page will hold…"}
        </p>
      }
    >
      {(found) => <Lists contents={found()} />}
    </Show>
  );
}

function Lists(props: { contents: ExportContents }): JSX.Element {
  return (
    <>
      <Items title="Besides the sources, it holds" items={props.contents.held} />
      <Show when={props.contents.held.length === 0}>
        <p class="quiet">It holds no file besides the sources.</p>
      </Show>
      <Items title="Left out, though a demo uses it" items={props.contents.leftOut} />
      <Show when={props.contents.leftOut.length > 0}>
        <p class="quiet">
          To publish one of these, use the command <code>demo-browser export</code> with{" "}
          <code class="export-option">--include PATH</code>.
        </p>
      </Show>
    </>
  );
}

function Items(props: { title: string; items: Item[] }): JSX.Element {
  return (
    <Show when={props.items.length > 0}>
      <section class="export-contents">
        <h3>{props.title}</h3>
        <ul aria-label={props.title} tabindex="0">
          <For each={summarised(props.items)}>
            {({ name, reason }) => (
              <li>
                {name} <span class="quiet">{reason}</span>
              </li>
            )}
          </For>
        </ul>
      </section>
    </Show>
  );
}
