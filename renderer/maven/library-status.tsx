import { For, Show, type JSX } from "solid-js";
import type { LibrariesAnswer } from "../../shared/maven/calls";
import { call } from "../api";
import { libraryEntry } from "../state/library";
import { attempt } from "../state/notices";
import { ThirdPartyStatus } from "../ui/third-party";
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

function Choices(props: { id: string; answer: LibrariesAnswer }): JSX.Element {
  return (
    <>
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
    </>
  );
}

function hasAny({ licences, choices }: LibrariesAnswer): boolean {
  return (
    licences.length + (choices?.allowed.length ?? 0) + Object.keys(choices?.links ?? {}).length > 0
  );
}

/** In the preview's bar: the libraries that the demo runs, and where they may come from. */
export function LibraryStatus(props: {
  id: string;
  answer: LibrariesAnswer | undefined;
}): JSX.Element {
  const notes = (): LibrariesAnswer["problems"] => props.answer?.problems.filter(isNote) ?? [];
  return (
    <Show when={props.answer && hasAny(props.answer) && props.answer}>
      {(answer) => (
        <ThirdPartyStatus
          name="Libraries"
          title="The demo's libraries"
          replacements={notes().flatMap(({ cause }) => cause ?? [])}
          licences={answer().licences}
          remedies={
            <Show when={notes().length > 0}>
              <div class="maven-remedies">
                <Remedies id={props.id} problems={notes()} />
              </div>
            </Show>
          }
        >
          {() => <Choices id={props.id} answer={answer()} />}
        </ThirdPartyStatus>
      )}
    </Show>
  );
}
