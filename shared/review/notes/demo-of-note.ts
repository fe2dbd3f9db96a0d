import { allDemos } from "../../catalog/find-demo";
import type { Catalog, Demo } from "../../catalog/types";
import type { DemoChange } from "../changes/types";
import type { Note } from "./note";

/** The demo that a note is about, also after a rename. `path` is the file that has its lines now. */
export function demoOfNote(
  { demoId, demoLabel, demoRoute }: Note,
  catalog: Catalog,
  changes: readonly DemoChange[],
  path: string | undefined,
): Pick<Demo, "id" | "label"> | undefined {
  const demos = allDemos(catalog).map(({ demo }) => demo);
  const only = (fits: (demo: Demo) => boolean): Demo | undefined => {
    const [first, second] = demos.filter(fits);
    return second ? undefined : first;
  };
  const paired = changes.find(({ baseId }) => baseId === demoId);
  const simple = (id: string): string => id.replace(/.*\./, "");
  return (
    only(({ id }) => id === demoId) ??
    (paired && { id: paired.headId ?? demoId, label: paired.label }) ??
    only(({ declaredAt }) => declaredAt.path === path) ??
    only(({ route }) => route === demoRoute) ??
    only(({ id }) => simple(id) === simple(demoId)) ??
    only(({ label }) => label === demoLabel)
  );
}
