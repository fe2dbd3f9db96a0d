import CircleAlert from "lucide-solid/icons/circle-alert";
import { createMemo, For, Show, type JSX } from "solid-js";
import type { Location } from "../../shared/errors/problem";
import { fileName } from "../../shared/files/paths";
import { ASSETS, isLasting, type ScriptProblem } from "../../shared/scripts/types";
import type { ScriptsState } from "./create-scripts";

export function problemsOf({ offer, bundle, failure }: ScriptsState): ScriptProblem[] {
  if (failure) return [failure];
  const all = (offer?.entries ?? []).flatMap(({ id, at }) =>
    (bundle?.problems[id] ?? []).map((problem) => ({ at, ...problem })),
  );
  const ofAssets = (offer?.packageAssets && bundle?.problems[ASSETS]) || [];
  return [...new Map([...all, ...ofAssets].map((problem) => [problem.message, problem])).values()];
}

export function ScriptProblems(props: {
  state: ScriptsState;
  onShow: (at: Location) => void;
  onRetry: (() => void) | undefined;
}): JSX.Element {
  const problems = createMemo(() => problemsOf(props.state));
  return (
    <Show when={problems().length > 0}>
      <div role="alert">
        <For each={problems()}>
          {({ message, at }) => (
            <p class="scripts-problem">
              <CircleAlert class="danger" aria-hidden />
              <span>
                {message}{" "}
                {at && (
                  <button type="button" class="link" onClick={() => props.onShow(at)}>
                    {fileName(at.path)}:{at.line}
                  </button>
                )}
              </span>
            </p>
          )}
        </For>
      </div>
      <Show when={props.onRetry && !problems().every(isLasting)}>
        <button type="button" class="button" onClick={() => props.onRetry?.()}>
          Try again
        </button>
      </Show>
    </Show>
  );
}
