import "./problems.css";
import CircleCheck from "lucide-solid/icons/circle-check";
import CircleX from "lucide-solid/icons/circle-x";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import { For, Match, Show, Switch, type JSX } from "solid-js";
import { demoAtPath } from "../../shared/catalog/find-demo";
import { countProblems, type Problem } from "../../shared/errors/problem";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { useReview } from "../state/review/review";
import { Dialog } from "../ui/dialog";
import { EmptyState } from "../ui/empty-state";

const MOST_SHOWN = 500;

export function ProblemsDialog(): JSX.Element {
  const { checkFailure, problems } = useReading();
  const { problemChanges } = useReview();
  return (
    <Dialog title="Problems" wide onClose={closeDialog}>
      <Switch fallback={<p class="quiet">{checkFailure() ?? "Checking…"}</p>}>
        <Match when={problemChanges()}>
          {(changes) => (
            <>
              <Part title="Brought in by this change" problems={changes().brought} />
              <Part title="Mended by this change" problems={changes().mended} mended />
              <Part title="There before" problems={changes().old} />
            </>
          )}
        </Match>
        <Match when={problems()?.length === 0}>
          <EmptyState icon={CircleCheck} title="No problems">
            <p>
              No demo failed when its controls were used, and every source and fragment is there.
            </p>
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

function Part(props: { title: string; problems: Problem[]; mended?: boolean }): JSX.Element {
  return (
    <section class="problems-part" aria-label={props.title}>
      <h3>
        {props.title} <span class="badge">{props.problems.length || "none"}</span>
      </h3>
      <ul class="problems">
        <For each={errorsFirst(props.problems).slice(0, MOST_SHOWN)}>
          {(problem) => <Row problem={problem} mended={props.mended} />}
        </For>
      </ul>
    </section>
  );
}

function errorsFirst(found: readonly Problem[]): Problem[] {
  return found.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
}

function Row(props: { problem: Problem; mended?: boolean | undefined }): JSX.Element {
  const { showLocation } = useNavigation();
  const { sides, showLines } = useReview();
  const show = (): void => {
    const { path, line } = props.problem;
    // A mended problem's line is one of the base.
    const { catalog } = sides.base.repository() ?? {};
    if (props.mended && catalog)
      showLines(demoAtPath(catalog, path)?.id, { side: "base", path, from: line, to: line });
    else showLocation(props.problem);
    closeDialog();
  };
  return (
    <li>
      <button type="button" onClick={show}>
        <Switch fallback={<TriangleAlert class="warning" role="img" aria-label="Warning" />}>
          <Match when={props.mended}>
            <CircleCheck class="success" role="img" aria-label="Mended" />
          </Match>
          <Match when={props.problem.severity === "error"}>
            <CircleX class="danger" role="img" aria-label="Error" />
          </Match>
        </Switch>
        <span>{props.problem.message}</span>
        <code class="quiet">
          {props.problem.path}:{props.problem.line} · {props.problem.code}
        </code>
      </button>
    </li>
  );
}
