import CircleCheck from "lucide-solid/icons/circle-check";
import CircleDashed from "lucide-solid/icons/circle-dashed";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import { Show, type JSX } from "solid-js";
import { countProblems } from "../../shared/errors/problem";
import { showDialog } from "../state/dialogs";
import { useReading } from "../state/reading/reading";

export function ProblemsButton(): JSX.Element {
  const { checkFailure, problems } = useReading();
  const label = (): string => {
    const found = problems();
    return found ? `Problems: ${found.length === 0 ? "none" : countProblems(found)}` : "Problems";
  };
  return (
    <button
      type="button"
      class="button plain"
      aria-label={label()}
      title={problems() ? label() : (checkFailure() ?? "Checking the demos…")}
      onClick={() => showDialog("problems")}
    >
      <Show
        when={problems()?.length}
        fallback={
          <Show when={problems()} fallback={<CircleDashed class="quiet" aria-hidden />}>
            <CircleCheck class="success" aria-hidden />
          </Show>
        }
      >
        {(count) => (
          <>
            <TriangleAlert
              class={
                problems()?.some(({ severity }) => severity === "error") ? "danger" : "warning"
              }
              aria-hidden
            />
            {count()}
          </>
        )}
      </Show>
    </button>
  );
}
