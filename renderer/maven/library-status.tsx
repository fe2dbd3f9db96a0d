import { createSignal, For, Show, type JSX } from "solid-js";
import type { LibrariesAnswer } from "../../shared/maven/calls";
import { call } from "../api";
import { libraryEntry } from "../state/library";
import { attempt } from "../state/notices";
import { Dialog } from "../ui/dialog";
import { hostOf, isNote, Remedies } from "./remedies";

function Choice(props: { text: string; action: string; work: () => Promise<void> }): JSX.Element {
  return (
    <div class="row">
      <span class="ellipsis">{props.text}</span>
      <span class="spacer" />
      <button type="button" class="button" onClick={() => attempt(props.work())}>
        {props.action}
      </button>
    </div>
  );
}

function LibrariesDialog(props: {
  id: string;
  answer: LibrariesAnswer;
  onClose: () => void;
}): JSX.Element {
  const notes = (): LibrariesAnswer["problems"] => props.answer.problems.filter(isNote);
  return (
    <Dialog title="The demo's libraries" wide onClose={props.onClose}>
      <Show when={props.answer.choices}>
        <Choice
          text="Their Java sources are interpreted, as the demo's are."
          action="Stop scripts and libraries"
          work={() => call("scripts.consent", { id: props.id, given: false })}
        />
      </Show>
      <For each={props.answer.choices?.allowed}>
        {(url) => (
          <Choice
            text={`They may come from ${hostOf(url)}.`}
            action="Withdraw"
            work={() => call("maven.allow", { id: props.id, url, allowed: false })}
          />
        )}
      </For>
      <For each={Object.entries(props.answer.choices?.links ?? {})}>
        {([artifact, to]) => (
          <Choice
            text={`${artifact} is taken from ${libraryEntry(to)?.name ?? "a repository that was removed"}.`}
            action="Undo"
            work={() => call("maven.link", { id: props.id, artifact, to: null })}
          />
        )}
      </For>
      <For each={notes()}>{(note) => <p class="warning">{note.cause}</p>}</For>
      <Show when={notes().length > 0}>
        <div class="maven-remedies">
          <Remedies id={props.id} problems={notes()} />
        </div>
      </Show>
      <h3>Licences</h3>
      <div>
        <For each={props.answer.licences}>
          {({ name, identifier, text }) => (
            <details class="maven-licence">
              <summary>
                {name} <span class="quiet">{identifier}</span>
              </summary>
              <pre>{text}</pre>
            </details>
          )}
        </For>
      </div>
    </Dialog>
  );
}

function hasAny({ licences, choices }: LibrariesAnswer): boolean {
  return (
    licences.length + (choices?.allowed.length ?? 0) + Object.keys(choices?.links ?? {}).length > 0
  );
}

function labelOf({ problems }: LibrariesAnswer): string {
  const count = problems.filter(isNote).length;
  return count === 0 ? "Libraries" : `Libraries: ${count} other version${count > 1 ? "s" : ""}`;
}

/** In the preview's bar: the libraries that the demo runs, and where they may come from. */
export function LibraryStatus(props: {
  id: string;
  answer: LibrariesAnswer | undefined;
}): JSX.Element {
  const [isOpen, setOpen] = createSignal(false);
  return (
    <Show when={props.answer && hasAny(props.answer) && props.answer}>
      {(answer) => (
        <>
          <button
            type="button"
            class="link maven-status"
            aria-haspopup="dialog"
            onClick={() => setOpen(true)}
          >
            {labelOf(answer())}
          </button>
          <Show when={isOpen()}>
            <LibrariesDialog id={props.id} answer={answer()} onClose={() => setOpen(false)} />
          </Show>
        </>
      )}
    </Show>
  );
}
