import "./problems.css";
import CircleCheck from "lucide-solid/icons/circle-check";
import CircleX from "lucide-solid/icons/circle-x";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import { For, Match, Show, Switch, type JSX } from "solid-js";
import { countProblems, type Problem } from "../../shared/errors/problem";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { Dialog } from "../ui/dialog";
import { EmptyState } from "../ui/empty-state";

const MOST_SHOWN = 500;

export function ProblemsDialog(): JSX.Element {
  const { checkFailure, problems } = useReading();
  return (
    <Dialog title="Problems" wide onClose={closeDialog}>
      <Switch fallback={<p class="quiet">{checkFailure() ?? "Checking…"}</p>}>
        <Match when={problems()?.length === 0}>
          <EmptyState icon={CircleCheck} title="No problems">
            <p>Every source is there, and every highlight has its fragment.</p>
          </EmptyState>
        </Match>
        <Match when={problems()}>
          {(found) => (
            <>
              <p class="quiet">
                {countProblems(found())}.
                <Show when={found().length > MOST_SHOWN}>
                  {" "}
                  The first {MOST_SHOWN} are listed; the check command prints all.
                </Show>
              </p>
              <ul class="problems">
                <For each={errorsFirst(found()).slice(0, MOST_SHOWN)}>
                  {(problem) => <Row problem={problem} />}
                </For>
              </ul>
            </>
          )}
        </Match>
      </Switch>
    </Dialog>
  );
}

function errorsFirst(found: readonly Problem[]): Problem[] {
  return found.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
}

function Row(props: { problem: Problem }): JSX.Element {
  const { showLocation } = useNavigation();
  const show = (): void => {
    showLocation(props.problem);
    closeDialog();
  };
  return (
    <li>
      <button type="button" onClick={show}>
        <Show
          when={props.problem.severity === "error"}
          fallback={<TriangleAlert class="warning" role="img" aria-label="Warning" />}
        >
          <CircleX class="danger" role="img" aria-label="Error" />
        </Show>
        <span>{props.problem.message}</span>
        <code class="quiet">
          {props.problem.path}:{props.problem.line} · {props.problem.code}
        </code>
      </button>
    </li>
  );
}
