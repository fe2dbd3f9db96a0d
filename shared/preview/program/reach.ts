import { allDemos } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import type { Demo } from "../../catalog/types";
import { PROGRAM_LIMITS } from "./limits";
import { mentionsOf } from "./mentions";

/** The Java files that a demo can reach, nearest first. */
export interface Reach {
  all: string[];
  /** Without the other demos that it only links to, and what those need. */
  own: string[];
}

export function reachOf(repository: Repository, demo: Demo, help: boolean): Reach {
  const start = [help && demo.help ? demo.help.rendererAt.path : demo.declaredAt.path];
  const renderer =
    help && demo.help && repository.java.find(demo.help.rendererClass, start[0] ?? "");
  if (renderer) start.push(renderer.file.path);
  const views = new Set(
    repository.catalog.groups.flatMap(({ demos }) =>
      demos.map(({ declaredAt }) => declaredAt.path),
    ),
  );
  const own = follow(repository, demo, start, (path) => !views.has(path));
  return { own, all: follow(repository, demo, own, () => true) };
}

function follow(
  repository: Repository,
  demo: Demo,
  start: readonly string[],
  followsLiteral: (path: string) => boolean,
): string[] {
  const { java } = repository;
  const queue = new Set(start);
  const reached: string[] = [];
  let room: number = PROGRAM_LIMITS.javaCharacters;
  for (const path of queue) {
    const text = java.text(path);
    if (text === undefined || text.length > room) continue;
    room -= text.length;
    reached.push(path);
    const { files, strings } = mentionsOf(java, path);
    const embeds = /\bIFrame\b/.test(text);
    for (const [file, asLiteral] of files)
      if (!asLiteral || embeds || followsLiteral(file)) queue.add(file);
    if (embeds) for (const file of viewsAt(repository, demo, strings)) queue.add(file);
  }
  return reached;
}

/** The views that an `IFrame` could show, if it is given one of these addresses. */
function viewsAt(
  { catalog }: Repository,
  { module }: Demo,
  addresses: readonly string[],
): string[] {
  const routes = new Set(addresses.map((text) => text.replace(/[?#].*|^\.?\/|\/$/g, "")));
  return allDemos(catalog)
    .filter(({ demo }) => demo.module === module)
    .filter(({ demo }) => [demo.route, ...demo.aliases].some((r) => r !== null && routes.has(r)))
    .map(({ demo }) => demo.declaredAt.path);
}
