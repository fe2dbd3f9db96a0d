export type Status = "added" | "removed" | "changed" | "same";

export interface ChangedFile {
  path: string;
  status: Exclude<Status, "same">;
  /** For the added file of a renamed demo, the removed one. */
  renamedFrom?: string;
}

export interface DemoChange {
  /** Unique in its changeset. */
  id: string;
  /** The demo's id in each catalog; null on the side that lacks it. */
  baseId: string | null;
  headId: string | null;
  className: string;
  label: string;
  group: { id: string; title: string };
  status: Status;
  /** The files that make it differ, its shown sources first. */
  files: ChangedFile[];
  /** Differences that stand in no one file, such as a new route. */
  facts: {
    name: "Class" | "Label" | "Route" | "Group" | "Vaadin" | "Theme";
    before: string;
    after: string;
  }[];
  /** Changes whenever the demo changes again. Ticks are stored with it. */
  fingerprint: string;
}

/** Every demo of either side, in the order of the tabs. */
export type Changeset = DemoChange[];

export interface Changes {
  changeset: Changeset;
  /** The files that differ and make no demo differ. A change that was missed shows here. */
  otherFiles: ChangedFile[];
}

export const STATUSES: readonly Status[] = ["changed", "added", "removed", "same"];

export function countOf(changeset: Changeset, status: Status): number {
  return changeset.filter((demo) => demo.status === status).length;
}

/** Such as "2 changed, 1 added, 13 the same". */
export function summaryOf(changeset: Changeset): string {
  const counts = STATUSES.flatMap((status) => {
    const count = countOf(changeset, status);
    return count === 0 ? [] : `${count} ${status === "same" ? "the same" : status}`;
  });
  return counts.join(", ") || "No demos";
}
