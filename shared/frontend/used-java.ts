import { Discovery } from "../catalog/discovery";
import { demoType, groupType, type Repository } from "../catalog/repository";
import type { Demo, Group } from "../catalog/types";
import { lineage } from "../java/resolve-type";
import { reachOf } from "../preview/program/reach";

/** The Java files whose annotations count for a demo: its layouts', its own and its help's. */
export function usedJava(repository: Repository, group: Group, demo: Demo): string[] {
  const discovery = new Discovery(repository);
  const view = demoType(repository, demo);
  const layouts = [
    groupType(repository, group),
    view && discovery.type(discovery.own(view, "Route"), "layout"),
  ].flatMap((type) => (type ? lineage(repository.java, type) : []));
  return [
    ...new Set([
      ...reachOf(repository, demo, false).own,
      ...(demo.help ? reachOf(repository, demo, true).own : []),
      ...layouts.map(({ file }) => file.path),
    ]),
  ];
}
