import CircleCheck from "lucide-solid/icons/circle-check";
import TriangleAlert from "lucide-solid/icons/triangle-alert";
import { Show, type JSX } from "solid-js";
import { countProblems } from "../../shared/errors/problem";
import { showDialog } from "../state/dialogs";
import { useReading } from "../state/reading/reading";

export function ProblemsButton(): JSX.Element {
  const { problems } = useReading();
  const label = (): string => {
    const found = problems();
    return found ? `Problems: ${found.length === 0 ? "none" : countProblems(found)}` : "Problems";
  };
  return (
    <button
      type="button"
      class="button plain"
      aria-label={label()}
      title={label()}
      onClick={() => showDialog("problems")}
    >
      <Show
        when={problems()?.length}
        fallback={<CircleCheck class={problems() ? "success" : "quiet"} aria-hidden />}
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
