import Check from "lucide-solid/icons/check";
import Folder from "lucide-solid/icons/folder";
import GitBranch from "lucide-solid/icons/git-branch";
import GitCommitHorizontal from "lucide-solid/icons/git-commit-horizontal";
import GitPullRequest from "lucide-solid/icons/git-pull-request";
import Tag from "lucide-solid/icons/tag";
import { createMemo, createSignal, Show, type JSX } from "solid-js";
import { Dynamic } from "solid-js/web";
import type { GitRef } from "../../shared/repositories/repository";
import { call } from "../api";
import { closeDialog } from "../state/dialogs";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { createAnswer } from "../ui/create-answer";
import { Dialog } from "../ui/dialog";
import { PickList } from "../ui/pick-list";

type Choice = GitRef | { name: "working tree"; kind: "tree"; stored: true };

const ICONS = {
  tree: Folder,
  branch: GitBranch,
  tag: Tag,
  commit: GitCommitHorizontal,
  pull: GitPullRequest,
};
const WORKING_TREE: Choice = { name: "working tree", kind: "tree", stored: true };
const MOST_SHOWN = 200;

export function RefsDialog(): JSX.Element {
  const { activeTab, repository } = useReading();
  const { currentPlace, goTo } = useNavigation();
  const view = repository();
  const id = view?.key.id ?? "";
  const isClone = view?.origin?.kind === "clone";
  const [query, setQuery] = createSignal("");
  const known = createAnswer(() => call("repository.refs", { id, askRemote: false }));
  const fresh = createAnswer(() =>
    isClone ? call("repository.refs", { id, askRemote: true }) : undefined,
  );
  const matching = createMemo(() =>
    [...(isClone ? [] : [WORKING_TREE]), ...(fresh.value() ?? known.value() ?? [])].filter(
      ({ name }) => name.toLowerCase().includes(query().trim().toLowerCase()),
    ),
  );
  const isCurrent = ({ kind, name }: Choice): boolean =>
    !isClone && view?.key.ref === null ? kind === "tree" : name === view?.refName;
  const note = (): string => {
    if (matching().length > MOST_SHOWN)
      return `${matching().length - MOST_SHOWN} more. Type to narrow the list.`;
    return (
      known.error() ??
      fresh.error() ??
      (matching().length === 0 && known.value() ? "No branch or tag has that name." : "")
    );
  };
  const pick = (choice: Choice): void => {
    const { demoId = null, file, topLine } = currentPlace() ?? {};
    closeDialog();
    if (isCurrent(choice)) return;
    const ref = choice.kind === "tree" ? null : choice.name;
    goTo({ repository: { id, ref }, demoId, ...(!activeTab()?.extra && { file, topLine }) });
  };

  return (
    <Dialog title="Branches and tags" onClose={closeDialog}>
      <PickList
        label="Branches and tags"
        placeholder="Filter"
        query={query()}
        items={matching().slice(0, MOST_SHOWN)}
        note={note()}
        onQuery={setQuery}
        onPick={pick}
      >
        {(choice) => (
          <>
            <Dynamic component={ICONS[choice.kind]} aria-hidden />
            <span class="ellipsis spacer">{choice.name}</span>
            <Show when={isClone && choice.stored}>
              <span class="badge">stored</span>
            </Show>
            <Show when={isCurrent(choice)}>
              <Check role="img" aria-label="Current" />
            </Show>
          </>
        )}
      </PickList>
    </Dialog>
  );
}
