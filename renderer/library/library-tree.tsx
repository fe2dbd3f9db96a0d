import ChevronRight from "lucide-solid/icons/chevron-right";
import {
  createComputed,
  createEffect,
  createMemo,
  createSelector,
  createSignal,
  For,
  on,
  Show,
  type JSX,
} from "solid-js";
import { createStore, reconcile } from "solid-js/store";
import { allDemos } from "../../shared/catalog/find-demo";
import { isNewDemoId } from "../../shared/edit/new-demos";
import { useEdits } from "../state/edit/edits";
import { library, libraryEntry } from "../state/library";
import { useNavigation } from "../state/navigation/navigation";
import { useReading } from "../state/reading/reading";
import { putSidebarAway } from "../state/sidebar";
import { afterPaintIfCurrent } from "../ui/after-paint";
import { EditedMark } from "../ui/edited-mark";
import { LibraryFilter } from "./library-filter";
import { RepositoryRow } from "./repository-row";
import { demoRowId, treeRows, type TreeRow } from "./tree-rows";

export function LibraryTree(): JSX.Element {
  const { repository, selected } = useReading();
  const { goTo } = useNavigation();
  let tree!: HTMLDivElement;
  let filterField!: HTMLInputElement;
  const [filter, setFilter] = createSignal("");
  const [toggled, setToggled] = createSignal(new Map<string, boolean>());
  const [rows, setRows] = createStore<TreeRow[]>([]);
  const [focusedId, setFocusedId] = createSignal<string>();
  const repositoryId = createMemo(() => repository()?.key.id);
  const groupId = createMemo(() => selected()?.group.id);
  const currentId = createMemo(() => {
    const demo = selected()?.demo;
    return demo ? demoRowId(repositoryId() ?? "", demo.id) : repositoryId();
  });
  const { drafts, isEdited } = useEdits();
  // The library's outlines are of saved files, so they lack the demos that are only drafts.
  const entries = createMemo(() => {
    const added = repository()?.catalog.groups.find(({ id }) => isNewDemoId(id));
    if (!added) return library();
    return library().map((entry) =>
      entry.id === repositoryId() ? { ...entry, groups: [...entry.groups, added] } : entry,
    );
  });
  const editedRows = createMemo(() => {
    const catalog = drafts().length > 0 ? repository()?.catalog : undefined;
    const edited = (catalog ? allDemos(catalog) : []).filter(({ demo }) => isEdited(demo));
    return new Set(edited.map(({ demo }) => demoRowId(repositoryId() ?? "", demo.id)));
  });
  createComputed(() =>
    setRows(
      reconcile(
        treeRows(entries(), {
          repositoryId: repositoryId(),
          groupId: groupId(),
          toggled: toggled(),
          filter: filter(),
        }),
      ),
    ),
  );
  const ids = createMemo(() => rows.map(({ id }) => id));
  const isCurrent = createSelector(currentId);
  const isTabStop = createSelector(() =>
    [focusedId(), currentId(), ids()[0]].find((id) => id !== undefined && ids().includes(id)),
  );
  const elementOf = (id: string | null | undefined): HTMLElement | undefined =>
    tree.children[ids().indexOf(id ?? "")] as HTMLElement | undefined;

  createEffect(
    on([currentId, filter], ([id]) =>
      afterPaintIfCurrent(() => elementOf(id)?.scrollIntoView({ block: "nearest" })),
    ),
  );

  const toggle = (row: TreeRow, expanded = !row.expanded): void =>
    void setToggled(new Map(toggled()).set(row.id, expanded));
  const activate = (row: TreeRow): void => {
    if (row.kind === "group" || (row.kind === "repository" && row.id === repositoryId()))
      return toggle(row);
    const shown = repository()?.key;
    const key =
      shown?.id === row.repositoryId
        ? shown
        : { id: row.repositoryId, ref: libraryEntry(row.repositoryId)?.ref ?? null };
    if (row.kind === "repository")
      setToggled(new Map([...toggled()].filter(([id]) => id !== row.id)));
    if (row.id !== currentId()) goTo({ repository: key, demoId: row.demoId ?? null });
    putSidebarAway();
  };
  const onKeyDown = (event: KeyboardEvent, row: TreeRow): void => {
    const focus = (id: string | null | undefined): void => elementOf(id)?.focus();
    const index = ids().indexOf(row.id);
    const actions: Record<string, () => void> = {
      ArrowDown: () => focus(ids()[index + 1]),
      ArrowUp: () => focus(ids()[index - 1]),
      ArrowRight: () =>
        row.expanded === false ? toggle(row) : row.expanded && focus(ids()[index + 1]),
      ArrowLeft: () => (row.expanded ? toggle(row) : focus(row.parentId)),
      Home: () => focus(ids()[0]),
      End: () => focus(ids().at(-1)),
      Enter: () => activate(row),
      " ": () => activate(row),
    };
    const action = actions[event.key];
    // The letter then arrives in the field.
    if (!action && event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey) {
      return filterField.focus();
    }
    if (!action || event.altKey || event.target !== event.currentTarget) return;
    event.preventDefault();
    action();
  };

  const openFirst = (): void => {
    const first = rows.find(({ kind }) => kind === "demo");
    if (first && filter() !== "") activate(first);
  };

  return (
    <>
      <LibraryFilter
        ref={(input) => (filterField = input)}
        value={filter()}
        onInput={(value) => {
          setToggled(new Map());
          setFilter(value);
        }}
        onDown={() => elementOf(ids()[0])?.focus()}
        onEnter={openFirst}
      />
      <Show when={rows.length === 0}>
        <p class="sidebar-empty quiet" role="status">
          Nothing in the library has that name.
        </p>
      </Show>
      <div
        hidden={rows.length === 0}
        ref={tree}
        class="library-tree"
        role="tree"
        aria-label="Repositories"
      >
        <For each={rows}>
          {(row) => (
            <div
              class="tree-row"
              data-kind={row.kind}
              role="treeitem"
              aria-label={row.title}
              aria-description={editedRows().has(row.id) ? "Edited" : undefined}
              aria-level={row.level}
              aria-expanded={row.expanded}
              aria-selected={isCurrent(row.id)}
              tabIndex={isTabStop(row.id) ? 0 : -1}
              on:focus={() => setFocusedId(row.id)}
              on:click={({ target }) => target.closest("button") ?? activate(row)}
              on:keydown={(event) => onKeyDown(event, row)}
            >
              <Show when={row.kind !== "demo"}>
                <span
                  class="tree-arrow"
                  on:click={(event) => {
                    event.stopPropagation();
                    toggle(row);
                  }}
                >
                  <Show when={row.expanded !== undefined}>
                    <ChevronRight aria-hidden />
                  </Show>
                </span>
              </Show>
              <Show
                when={row.kind === "repository" && libraryEntry(row.id)}
                fallback={
                  <span class="ellipsis" title={row.title}>
                    {row.title}
                  </span>
                }
              >
                {(entry) => <RepositoryRow entry={entry()} isTabStop={isTabStop(row.id)} />}
              </Show>
              <Show when={editedRows().has(row.id)}>
                <EditedMark />
              </Show>
            </div>
          )}
        </For>
      </div>
    </>
  );
}
