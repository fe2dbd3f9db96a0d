import { batch, createMemo, createSignal, untrack, type Accessor } from "solid-js";
import { allDemos, findDemo, type DemoInGroup } from "../../../shared/catalog/find-demo";
import type { DemoSource } from "../../../shared/catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../../shared/catalog/variables";
import type { RepositoryView } from "../../../shared/contract/views";
import { withDrafts, type Draft, type EditedKey } from "../../../shared/edit/draft";
import { newDemosIn, withNewDemos } from "../../../shared/edit/new-demos";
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

/** The drafts in force, and the repository that they are for. */
interface Laid {
  key: EditedKey | undefined;
  drafts: readonly Draft[];
  isEditing: boolean;
  loading: Promise<void> | undefined;
}

export interface Selection {
  /** Its catalog also has the demos that exist only as drafts. */
  repository: Accessor<RepositoryView | null>;
  /** Replaces the repository's view after a change of its files, and keeps the place. */
  setRepository: (view: RepositoryView) => void;
  layDrafts: (laid: Laid) => void;
  /** Resolves once the stored drafts lie over the repository. */
  draftsLaid: () => Promise<void> | undefined;
  /** The repository's key, with the drafts as they are now. */
  editedKey: Accessor<EditedKey | undefined>;
  /** The repository under the drafts. It does not follow each key while the editor is open. */
  editedRepository: Accessor<RepositoryView | null>;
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

const NO_DRAFTS: readonly Draft[] = [];

const sameJson = { equals: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) };

export function createSelection(): Selection {
  const [saved, setRepository] = createSignal<RepositoryView | null>(null);
  const [laid, layDrafts] = createSignal<Laid>();
  const drafts = createMemo(() => {
    const [key, over] = [saved()?.key, laid()];
    const fits = over?.key?.id === key?.id && over?.key?.ref === key?.ref;
    return fits && over?.drafts.length ? over.drafts : NO_DRAFTS;
  });
  const newDemos = createMemo(() => newDemosIn(drafts()), [], sameJson);
  const repository = createMemo(() => {
    const view = saved();
    if (!view || newDemos().length === 0) return view;
    return { ...view, catalog: withNewDemos(view.catalog, newDemos()) };
  });
  const editedKey = (): EditedKey | undefined => {
    const key = saved()?.key;
    return key && withDrafts(key, drafts());
  };
  const isEditing = createMemo(() => laid()?.isEditing === true);
  const isEdited = createMemo(() => drafts().length > 0);
  const editedRepository = createMemo(() => {
    const view = repository();
    if (!view || !isEdited()) return view;
    return { ...view, key: withDrafts(view.key, isEditing() ? untrack(drafts) : drafts()) };
  });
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
      if (view !== repository()) setRepository(view);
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
    layDrafts,
    draftsLaid: () => untrack(laid)?.loading,
    editedKey,
    editedRepository,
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
