import CircleAlert from "lucide-solid/icons/circle-alert";
import { For, Show, type JSX } from "solid-js";
import { fileName } from "../../shared/files/paths";
import type { LibraryProblem } from "../../shared/maven/library";
import { call } from "../api";
import { attempt } from "../state/notices";
import type { ModeProps } from "../state/reading/mode-props";
import type { Libraries } from "./create-libraries";
import { isNote, Remedies } from "./remedies";
import "./maven.css";

/** Above the demo: the download of its libraries, and those that could not be had. */
export function LibraryBanner(props: { libraries: Libraries; mode: ModeProps }): JSX.Element {
  const problems = (): LibraryProblem[] =>
    props.libraries.answer()?.problems.filter((each) => !isNote(each)) ?? [];
  const show = ({ path, line }: LibraryProblem): void =>
    props.mode.onHighlight({ path, ranges: [{ from: line, to: line }] });
  return (
    <Show when={props.libraries.phase() ?? problems().length > 0}>
      <div class="maven-banner" role="group" aria-label="The demo's libraries">
        <Show when={props.libraries.phase()}>
          <div class="row">
            <progress aria-label="Downloading libraries" />
            <span class="quiet ellipsis" role="status">
              {props.libraries.phase()}…
            </span>
            <span class="spacer" />
            <button type="button" class="link" onClick={() => attempt(call("maven.cancel", null))}>
              Cancel
            </button>
          </div>
        </Show>
        <Show when={problems().length > 0}>
          <div role="alert">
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
          </div>
          <div class="maven-remedies">
            <button type="button" class="button" onClick={() => props.libraries.retry()}>
              Try again
            </button>
            <Remedies id={props.mode.repository.key.id} problems={problems()} />
          </div>
        </Show>
      </div>
    </Show>
  );
}
