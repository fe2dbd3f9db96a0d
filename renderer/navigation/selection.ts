import { batch, createMemo, createRoot, createSignal } from "solid-js";
import { allDemos, findDemo } from "../../shared/catalog/find-demo";
import type { DemoSource } from "../../shared/catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../shared/catalog/variables";
import { fileName } from "../../shared/files/paths";
import { languageOf } from "../../shared/pipeline/language";
import type { Place } from "../../shared/places/place";
import type { RepositoryView } from "../../shared/contract/views";
import { libraryEntry } from "../library/library";

/** A declared source, or a file that was opened beside them. */
export type SourceTab = Pick<
  DemoSource,
  "path" | "url" | "caption" | "language" | "missing" | "condition"
> & {
  extra?: true;
};

export const [repository, setRepository] = createSignal<RepositoryView | null>(null);

const [arrival, setArrival] = createSignal<Place | null>(null);
const [chosenFile, setChosenFile] = createSignal<string>();
const [extraFiles, setExtraFiles] = createSignal<string[]>([]);

/** The place that the reader last went to; tabs and scrolling since then are not in it. */
export { arrival };

const sameJson = { equals: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) };

export const { selected, ownVariables, variables, declaredSources, sourceTabs, activeTab } =
  createRoot(() => {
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
    return { selected, ownVariables, variables, declaredSources, sourceTabs, activeTab };
  });

export function select(view: RepositoryView | null, place: Place | null): void {
  batch(() => {
    const staying = view === repository() && place?.demoId === selected()?.demo.id;
    setRepository(view);
    setArrival(place && { ...place });
    if (!staying) setExtraFiles([]);
    setChosenFile(undefined);
    if (place?.file) showFile(place.file);
  });
}

/** Selects a file's tab, and opens one if it has none. */
export function showFile(path: string): void {
  batch(() => {
    if (!sourceTabs().some((tab) => tab.path === path)) setExtraFiles((paths) => [...paths, path]);
    setChosenFile(path);
  });
}

export function closeFile(path: string): void {
  setExtraFiles((paths) => paths.filter((other) => other !== path));
}
