import { batch, createContext, createSignal, useContext, type Accessor } from "solid-js";
import { demoAtPath } from "../../../shared/catalog/find-demo";
import type { Opened, OpenRequest, RepositoryView } from "../../../shared/contract/views";
import { isNewDemoId } from "../../../shared/edit/new-demos";
import type { Location } from "../../../shared/errors/problem";
import type { Place } from "../../../shared/places/place";
import { call } from "../../api";
import { edition, isDesktop } from "../edition";
import { libraryEntry, setOwnVariables } from "../library";
import { attempt, mention, warn } from "../notices";
import type { Reading } from "../reading/reading";
import { dismissFailure, runTask } from "../task";
import type { HistoryFactory } from "./history";

/** A link that waits for the user's yes before it clones. */
export interface Unconfirmed {
  request: OpenRequest;
  message: string;
}

/** Moves the window's reading from place to place, and remembers the way. */
export interface Navigation {
  goTo: (place: Place) => void;
  showDemo: (demoId: string) => void;
  /** Goes to the demo that the file belongs to, unless the open demo has a tab for it. */
  showLocation: (location: Location) => void;
  /** The place last asked for, whole. Only a comparison knows the demos that were removed. */
  destination: Accessor<Place | null>;
  currentPlace: () => Place | null;
  canStep: (direction: number) => boolean;
  step: (direction: number) => void;
  open: (request: OpenRequest) => void;
  unconfirmed: Accessor<Unconfirmed | null>;
  dismissUnconfirmed: () => void;
  relocate: (id: string) => void;
  removeRepository: (id: string) => void;
}

export const NavigationContext = createContext<Navigation>();

export function useNavigation(): Navigation {
  const navigation = useContext(NavigationContext);
  if (!navigation) throw new Error("This component stands outside the window's navigation.");
  return navigation;
}

export function createNavigation(reading: Reading, createHistory: HistoryFactory): Navigation {
  const { activeTab, repository, select, selected, sourceTabs, topLines } = reading;
  const history = createHistory((place) => travel(place, false));
  const [unconfirmed, setUnconfirmed] = createSignal<Unconfirmed | null>(null);
  const [destination, setDestination] = createSignal<Place | null>(null);

  function step(direction: number): void {
    rememberPlace();
    history.step(direction);
  }

  function currentPlace(): Place | null {
    const key = repository()?.key;
    if (!key) return null;
    const asked = destination();
    if (asked?.side && asked.repository.id === key.id && asked.demoId !== selected()?.demo.id)
      return { ...asked, base: undefined };
    const { page, member } = reading.arrival() ?? {};
    if (page) return { repository: key, demoId: selected()?.demo.id ?? null, page, member };
    const file = activeTab()?.path;
    const topLine = file === undefined ? undefined : topLines.get(key.id, file);
    return { repository: key, demoId: selected()?.demo.id ?? null, file, topLine };
  }

  function goTo(place: Place): void {
    travel(place, true);
  }

  function showDemo(demoId: string): void {
    const key = repository()?.key;
    const place = currentPlace();
    if (key && (place?.page || demoId !== place?.demoId)) goTo({ repository: key, demoId });
  }

  function showLocation({ path, line }: Location): void {
    const view = repository();
    if (!view) return;
    const owner = sourceTabs().some((tab) => tab.path === path)
      ? undefined
      : demoAtPath(view.catalog, path);
    goTo({
      repository: view.key,
      demoId: (owner ?? selected()?.demo)?.id ?? null,
      file: path,
      line,
    });
  }

  function open(request: OpenRequest): void {
    runTask({
      label: "Opening",
      work: () => call("repository.open", request),
      done: arriveOpened,
      failed: ({ code, message }) =>
        code === "confirm-clone" && Boolean(setUnconfirmed({ request, message })),
    });
  }

  function relocate(id: string): void {
    runTask({
      label: "Opening",
      work: () => call("library.relocate", { id }),
      done: (opened) => opened && arriveOpened(opened),
    });
  }

  function removeRepository(id: string): void {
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
    arrive(view, place, true, true);
  }

  /** In an export, only a link can lead to a demo that is not there. */
  function arrive(
    view: RepositoryView,
    { vaadin, ...place }: Place,
    isNew: boolean,
    isLinked = !isDesktop(),
  ): void {
    if (isNew) rememberPlace();
    if (vaadin) setOwnVariables(view.key.id, { ...libraryEntry(view.key.id)?.variables, vaadin });
    const exists =
      place.demoId === null ||
      // Its draft may be on its way, from the store or in the link.
      isNewDemoId(place.demoId) ||
      view.catalog.groups.some(({ demos }) => demos.some(({ id }) => id === place.demoId));
    const isCompared = Boolean(place.base ?? place.side ?? edition().review);
    if (!exists && !isCompared)
      (isLinked ? warn : mention)(`There is no demo ${place.demoId} here.`);
    const asked: Place = exists
      ? { ...place, repository: view.key }
      : isCompared
        ? { ...place, repository: view.key, side: "base" }
        : { repository: view.key, demoId: null };
    const staying = view === repository() ? (selected()?.demo.id ?? null) : null;
    const reached: Place = asked.side
      ? { repository: view.key, demoId: exists ? asked.demoId : staying }
      : asked;
    if (reached.file && reached.topLine) topLines.set(view.key.id, reached.file, reached.topLine);
    batch(() => {
      select(view, reached);
      setDestination(asked);
    });
    // Going back must not start a comparison that the reader has ended, or offer an edit again.
    if (isNew) history.push({ ...asked, base: undefined, edit: undefined });
  }

  function rememberPlace(): void {
    const place = currentPlace();
    if (place) history.replace(place);
  }

  return {
    goTo,
    showDemo,
    showLocation,
    destination,
    currentPlace,
    canStep: history.canStep,
    step,
    open,
    unconfirmed,
    dismissUnconfirmed: () => void setUnconfirmed(null),
    relocate,
    removeRepository,
  };
}
