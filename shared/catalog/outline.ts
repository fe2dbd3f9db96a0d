import type { Catalog } from "./types";
import type { GroupOutline } from "./group-outline";

export function outlineOf(catalog: Catalog): GroupOutline[] {
  return catalog.groups.map(({ id, kind, title, demos }) => ({
    id,
    kind,
    title,
    demos: demos.map((demo) => ({ id: demo.id, title: demo.label })),
  }));
}
