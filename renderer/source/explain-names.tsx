import type { Accessor } from "solid-js";
import { useNavigation } from "../state/navigation/navigation";
import { canShowSource, namedAt } from "../state/reading/add-on";
import { useReading } from "../state/reading/reading";
import type { Explain } from "../ui/viewer/names";

/** Tells the viewer about the add-on's names in a file. Nothing loads until one is pointed at. */
export function explainNames(path: Accessor<string>): Explain {
  const { repository, selected } = useReading();
  const { goTo } = useNavigation();
  return async (word) => {
    const view = repository();
    const named = view && (await namedAt(view, path(), word));
    if (!view || !named) return undefined;
    const { NameCard } = await import("./name-card");
    const { api, type, member } = named;
    const here = { repository: view.key, demoId: selected()?.demo.id ?? null };
    const showPage = (): void => goTo({ ...here, page: type.className, member: member?.id });
    return {
      card: () => <NameCard named={named} onPage={showPage} />,
      go: canShowSource(api, type.path)
        ? () => goTo({ ...here, file: type.path, line: (member ?? type).line })
        : showPage,
    };
  };
}
