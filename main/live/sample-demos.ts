import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { Catalog } from "../../shared/catalog/types";
import { demoUrl } from "../../shared/live/routes";

function hasAddress({ group, demo }: DemoInGroup): boolean {
  try {
    return Boolean(demoUrl("http://127.0.0.1/", group, demo));
  } catch {
    return false;
  }
}

/** A module's first, middle and last demo. A server that shows none of them has failed. */
export function sampleDemos(catalog: Catalog, module: string): DemoInGroup[] {
  const all = catalog.groups
    .flatMap((group) => group.demos.map((demo) => ({ group, demo })))
    .filter((one) => one.demo.module === module && hasAddress(one));
  const places = new Set([0, Math.floor(all.length / 2), all.length - 1]);
  return all.filter((_, at) => places.has(at));
}
