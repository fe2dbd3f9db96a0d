import { createSignal } from "solid-js";
import { demoAtPath } from "../../shared/catalog/find-demo";
import type { Place } from "../../shared/places/place";
import type { Location } from "../../shared/errors/problem";
import type { Opened, OpenRequest, RepositoryView } from "../../shared/contract/views";
import { call } from "../api";
import { libraryEntry } from "../library/library";
import { attempt, mention } from "../status/notices";
import type { History, HistoryFactory } from "./history";
import { activeTab, repository, select, selected, sourceTabs } from "./selection";
import { dismissFailure, runTask } from "./task";
import { topLines } from "./top-lines";

let history: History;

/** A link that waits for the user's yes before it clones. */
export const [unconfirmed, setUnconfirmed] = createSignal<{
  request: OpenRequest;
  message: string;
} | null>(null);

export function startHistory(create: HistoryFactory): void {
  history = create((place) => travel(place, false));
}

export const canStep = (direction: number): boolean => history.canStep(direction);

export function step(direction: number): void {
  rememberPlace();
  history.step(direction);
}

export function currentPlace(): Place | null {
  const key = repository()?.key;
  if (!key) return null;
  const file = activeTab()?.path;
  const topLine = file === undefined ? undefined : topLines.get(key.id, file);
  return { repository: key, demoId: selected()?.demo.id ?? null, file, topLine };
}

export function goTo(place: Place): void {
  travel(place, true);
}

export function showDemo(demoId: string): void {
  const key = repository()?.key;
  if (key && demoId !== selected()?.demo.id) goTo({ repository: key, demoId });
}

/** Goes to the demo that the file belongs to, unless the open demo has a tab for it. */
export function showLocation({ path, line }: Location): void {
  const view = repository();
  if (!view) return;
  const owner = sourceTabs().some((tab) => tab.path === path)
    ? undefined
    : demoAtPath(view.catalog, path);
  goTo({ repository: view.key, demoId: (owner ?? selected()?.demo)?.id ?? null, file: path, line });
}

export function open(request: OpenRequest): void {
  runTask({
    label: "Opening",
    work: () => call("repository.open", request),
    done: arriveOpened,
    failed: ({ code, message }) =>
      code === "confirm-clone" && Boolean(setUnconfirmed({ request, message })),
  });
}

export function relocate(id: string): void {
  runTask({
    label: "Opening",
    work: () => call("library.relocate", { id }),
    done: (opened) => opened && arriveOpened(opened),
  });
}

export function removeRepository(id: string): void {
  history.forget(id);
  dismissFailure();
  if (repository()?.key.id === id) select(null, null);
  attempt(call("library.remove", { id }));
}

function travel(place: Place, isNew: boolean): void {
  const shown = repository();
  const { id, ref } = place.repository;
  if (shown?.key.id === id && shown.key.ref === ref) return arrive(shown, place, isNew);
  runTask({
    label: `Opening ${libraryEntry(id)?.name ?? ""}`,
    work: () => call("repository.load", place.repository),
    done: (view) => arrive(view, place, isNew),
    failed: ({ code }) =>
      code === "folder-missing" && { label: "Locate…", run: () => relocate(id) },
  });
}

function arriveOpened({ repository: view, place }: Opened): void {
  arrive(view, place, true);
}

function arrive(view: RepositoryView, place: Place, isNew: boolean): void {
  if (isNew) rememberPlace();
  const exists =
    place.demoId === null ||
    view.catalog.groups.some(({ demos }) => demos.some(({ id }) => id === place.demoId));
  if (!exists) mention(`There is no demo ${place.demoId} here.`);
  const reached = exists
    ? { ...place, repository: view.key }
    : { repository: view.key, demoId: null };
  if (reached.file && reached.topLine) topLines.set(view.key.id, reached.file, reached.topLine);
  select(view, reached);
  if (isNew) history.push(reached);
}

function rememberPlace(): void {
  const place = currentPlace();
  if (place) history.replace(place);
}
