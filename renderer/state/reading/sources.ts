import type { Demo } from "../../../shared/catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../../shared/catalog/variables";
import { RecentCache } from "../../../shared/collections/recent-cache";
import type { InputOf } from "../../../shared/contract/contract";
import type { RepositoryView, SourceView } from "../../../shared/contract/views";
import { toOutcome, type Outcome } from "../../../shared/errors/user-error";
import type { Variables } from "../../../shared/pipeline/types";
import { call } from "../../api";
import type { SourceTab } from "./selection";

export type SourceRequest = InputOf<"source.read">;

export interface ReadSource {
  request: SourceRequest;
  outcome: Outcome<SourceView>;
}

const KEPT = 48;
/** A repository's view is replaced when its files change, and its sources go with it. */
const caches = new WeakMap<RepositoryView, RecentCache<SourceView>>();

export function sourceRequest(
  view: RepositoryView,
  { path, url, language }: SourceTab,
  variables: Variables,
  original: boolean,
): SourceRequest {
  return { repository: view.key, path, url, language, variables, original };
}

export function cachedSource(view: RepositoryView, request: SourceRequest): SourceView | undefined {
  return caches.get(view)?.get(JSON.stringify(request));
}

export async function readSource(
  view: RepositoryView,
  request: SourceRequest,
): Promise<Outcome<SourceView>> {
  const outcome = await toOutcome(
    () => cachedSource(view, request) ?? call("source.read", request),
  );
  if (!caches.has(view)) caches.set(view, new RecentCache(KEPT));
  if (outcome.ok) caches.get(view)?.set(JSON.stringify(request), outcome.value);
  return outcome;
}

/** Reads the demos' first sources ahead, one at a time, so that going to one takes a single frame. */
export async function prefetch(
  view: RepositoryView,
  demos: readonly Demo[],
  own: Variables,
  isWanted: () => boolean,
): Promise<ReadSource[]> {
  const read: ReadSource[] = [];
  for (const demo of demos) {
    if (!isWanted()) break;
    const variables = variablesFor(moduleAt(view.catalog, demo.module), own);
    const [first] = shownSources(demo, variables);
    if (!first || first.missing) continue;
    const request = sourceRequest(view, first, variables, false);
    read.push({ request, outcome: await readSource(view, request) });
  }
  return read;
}
