import CircleAlert from "lucide-solid/icons/circle-alert";
import { For, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { LibraryProblem } from "../../shared/maven/library";
import { counted } from "../../shared/text/counted";
import { call } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import { Waiting } from "../ui/waiting";
import type { Libraries } from "./create-libraries";
import { isNote, Remedies } from "./remedies";
import "./maven.css";

/** In the preview's bar, while the demo's libraries are downloaded. */
export function LibraryProgress(props: { libraries: Libraries }): JSX.Element {
  return (
    <Show when={props.libraries.phase()}>
      {(phase) => (
        <Waiting
          label="Downloading libraries"
          phase={phase()}
          onCancel={() => attempt(call("maven.cancel", null))}
        />
      )}
    </Show>
  );
}

/** Above the demo: one line that unfolds into the libraries that could not be had, and the ways out. */
export function LibraryBanner(props: { libraries: Libraries; mode: ModeProps }): JSX.Element {
  const problems = (): LibraryProblem[] =>
    props.libraries.answer()?.problems.filter((each) => !isNote(each)) ?? [];
  const show = ({ path, line }: LibraryProblem): void =>
    props.mode.onHighlight({ path, ranges: [{ from: line, to: line }] });
  return (
    <Show when={problems().length > 0}>
      <details class="maven-banner" aria-label="The demo's libraries">
        <summary class="ellipsis">
          <span role="alert" class="danger">
            {counted(problems().length, "problem")} with the demo's libraries.
          </span>{" "}
          <span class="link">Causes and remedies</span>
        </summary>
        <For each={problems()}>
          {(problem) => (
            <p class="maven-problem">
              <CircleAlert class="danger" aria-hidden />
              <span>
                {problem.cause ?? problem.message}{" "}
                <button type="button" class="link" onClick={() => show(problem)}>
                  {fileName(problem.path)}:{problem.line}
                </button>
              </span>
            </p>
          )}
        </For>
        <div class="maven-remedies">
          <button type="button" class="button" onClick={() => props.libraries.retry()}>
            Try again
          </button>
          <Remedies id={props.mode.repository.key.id} problems={problems()} />
        </div>
      </details>
    </Show>
  );
}
