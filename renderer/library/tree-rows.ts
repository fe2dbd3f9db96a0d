import type { GroupOutline, LibraryEntry } from "../../shared/contract/views";
import { isNewDemoId } from "../../shared/edit/new-demos";
import { filterLibrary } from "./filter-library";

export interface TreeRow {
  /** The same from one list to the next, so that the row keeps its element and the focus. */
  id: string;
  parentId: string | null;
  kind: "repository" | "group" | "demo";
  level: number;
  title: string;
  repositoryId: string;
  demoId?: string;
  /** Absent for a row with no children. */
  expanded?: boolean;
}

export interface TreeState {
  repositoryId: string | undefined;
  groupId: string | undefined;
  /** What the user has opened or closed, by row. */
  toggled: ReadonlyMap<string, boolean>;
  /** While it has words, only their matches are listed, and every row starts open. */
  filter?: string;
}

export function demoRowId(repositoryId: string, demoId: string): string {
  return `${repositoryId} demo ${demoId}`;
}

/** The library as the flat list of rows that are in sight. */
export function treeRows(entries: readonly LibraryEntry[], state: TreeState): TreeRow[] {
  const shown = isFiltered(state) ? filterLibrary(entries, state.filter ?? "") : entries;
  return shown.flatMap((entry) => {
    const { id, name, groups } = entry;
    const expanded =
      groups.length === 0
        ? undefined
        : (state.toggled.get(id) ?? (isFiltered(state) || id === state.repositoryId));
    const row: TreeRow = {
      id,
      parentId: null,
      kind: "repository",
      level: 1,
      title: name,
      repositoryId: id,
      expanded,
    };
    return expanded ? [row, ...childRows(row, groups, state)] : [row];
  });
}

function isFiltered({ filter = "" }: TreeState): boolean {
  return filter.trim() !== "";
}

/** A repository's one tabbed group, or its only group, needs no row of its own. */
function childRows(parent: TreeRow, groups: readonly GroupOutline[], state: TreeState): TreeRow[] {
  const tabbed = groups.filter(({ kind }) => kind === "tabbed");
  const main = tabbed.length > 0 ? tabbed : groups.filter(({ id }) => !isNewDemoId(id));
  const { repositoryId } = parent;
  return groups.flatMap((group) => {
    if (main.length === 1 && main[0] === group) return demoRows(parent, group);
    const id = `${repositoryId} group ${group.id}`;
    const isOpenGroup = repositoryId === state.repositoryId && group.id === state.groupId;
    const startsOpen = group.kind === "tabbed" || isNewDemoId(group.id) || isOpenGroup;
    const expanded = state.toggled.get(id) ?? (startsOpen || isFiltered(state));
    const row: TreeRow = {
      id,
      parentId: parent.id,
      kind: "group",
      level: 2,
      title: group.title,
      repositoryId,
      expanded,
    };
    return expanded ? [row, ...demoRows(row, group)] : [row];
  });
}

function demoRows({ id: parentId, level, repositoryId }: TreeRow, group: GroupOutline): TreeRow[] {
  return group.demos.map(({ id, title }) => ({
    id: demoRowId(repositoryId, id),
    parentId,
    kind: "demo",
    level: level + 1,
    title,
    repositoryId,
    demoId: id,
  }));
}
