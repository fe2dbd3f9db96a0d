import { batch, createMemo, createSignal, type Accessor } from "solid-js";
import { allDemos, findDemo, type DemoInGroup } from "../../../shared/catalog/find-demo";
import type { DemoSource } from "../../../shared/catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../../shared/catalog/variables";
import type { RepositoryView } from "../../../shared/contract/views";
import { fileName } from "../../../shared/files/paths";
import { languageOf } from "../../../shared/pipeline/language";
import type { Variables } from "../../../shared/pipeline/types";
import type { Place } from "../../../shared/places/place";
import { libraryEntry } from "../library";

/** A declared source, or a file that was opened beside them. */
export type SourceTab = Pick<
  DemoSource,
  "path" | "url" | "caption" | "language" | "missing" | "condition"
> & {
  extra?: true;
};

export interface Selection {
  repository: Accessor<RepositoryView | null>;
  /** Replaces the repository's view after a change of its files, and keeps the place. */
  setRepository: (view: RepositoryView) => void;
  /** The place that the reader last went to; tabs and scrolling since then are not in it. */
  arrival: Accessor<Place | null>;
  selected: Accessor<DemoInGroup | undefined>;
  ownVariables: Accessor<Variables>;
  variables: Accessor<Variables>;
  declaredSources: Accessor<DemoSource[]>;
  sourceTabs: Accessor<SourceTab[]>;
  activeTab: Accessor<SourceTab | undefined>;
  select: (view: RepositoryView | null, place: Place | null) => void;
  /** Selects a file's tab, and opens one if it has none. */
  showFile: (path: string) => void;
  closeFile: (path: string) => void;
}

const sameJson = { equals: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) };

export function createSelection(): Selection {
  const [repository, setRepository] = createSignal<RepositoryView | null>(null);
  const [arrival, setArrival] = createSignal<Place | null>(null);
  const [chosenFile, setChosenFile] = createSignal<string>();
  const [extraFiles, setExtraFiles] = createSignal<string[]>([]);
  const selected = createMemo(
    () => {
      const catalog = repository()?.catalog;
      return catalog && (findDemo(catalog, arrival()?.demoId ?? null) ?? allDemos(catalog)[0]);
    },
    undefined,
    { equals: (a, b) => a?.demo === b?.demo },
  );
  const ownVariables = createMemo(
    () => libraryEntry(repository()?.key.id)?.variables ?? {},
    {},
    sameJson,
  );
  const variables = createMemo(
    () => {
      const catalog = repository()?.catalog;
      return variablesFor(
        catalog && moduleAt(catalog, selected()?.demo.module ?? ""),
        ownVariables(),
      );
    },
    {},
    sameJson,
  );
  const declaredSources = createMemo(() => {
    const demo = selected()?.demo;
    return demo ? shownSources(demo, variables()) : [];
  });
  const sourceTabs = createMemo((): SourceTab[] => [
    ...declaredSources(),
    ...extraFiles()
      .filter((path) => !declaredSources().some((source) => source.path === path))
      .map((path) => ({
        path,
        caption: fileName(path),
        language: languageOf(path),
        extra: true as const,
      })),
  ]);
  const activeTab = createMemo(
    () => sourceTabs().find(({ path }) => path === chosenFile()) ?? sourceTabs()[0],
  );

  function select(view: RepositoryView | null, place: Place | null): void {
    batch(() => {
      const staying = view === repository() && place?.demoId === selected()?.demo.id;
      setRepository(view);
      setArrival(place && { ...place });
      if (!staying) setExtraFiles([]);
      setChosenFile(undefined);
      if (place?.file) showFile(place.file);
    });
  }

  function showFile(path: string): void {
    batch(() => {
      if (!sourceTabs().some((tab) => tab.path === path))
        setExtraFiles((paths) => [...paths, path]);
      setChosenFile(path);
    });
  }

  function closeFile(path: string): void {
    setExtraFiles((paths) => paths.filter((other) => other !== path));
  }

  return {
    repository,
    setRepository,
    arrival,
    selected,
    ownVariables,
    variables,
    declaredSources,
    sourceTabs,
    activeTab,
    select,
    showFile,
    closeFile,
  };
}
