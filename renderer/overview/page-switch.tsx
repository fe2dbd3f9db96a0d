import BookOpen from "lucide-solid/icons/book-open";
import { Show, type JSX } from "solid-js";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { IconButton } from "../ui/icon-button";
import { isNarrow } from "../ui/media";
import { Segments } from "../ui/segments";

const LABELS = { demos: "Demos", overview: "Overview", api: "API" };
type Choice = keyof typeof LABELS;

/** Goes to a page of the open repository, or with none back to its demo. */
export function usePages(): (page: string | undefined, member?: string) => void {
  const { repository, selected } = useReading();
  const { goTo } = useNavigation();
  return (page, member) => {
    const key = repository()?.key;
    if (key) goTo({ repository: key, demoId: selected()?.demo.id ?? null, page, member });
  };
}

export function PageSwitch(): JSX.Element {
  const { arrival } = useReading();
  const showPage = usePages();
  const chosen = (): Choice => {
    const page = arrival()?.page;
    return page === undefined ? "demos" : page === "overview" ? page : "api";
  };
  return (
    <Show
      when={!isNarrow()}
      fallback={
        <IconButton
          icon={BookOpen}
          label="Overview"
          pressed={chosen() !== "demos"}
          onClick={() => showPage(chosen() === "overview" ? undefined : "overview")}
        />
      }
    >
      <Segments<Choice>
        label="Page"
        choices={["demos", "overview", "api"]}
        labels={LABELS}
        chosen={chosen()}
        onChoose={(choice) => showPage(choice === "demos" ? undefined : choice)}
      />
    </Show>
  );
}
