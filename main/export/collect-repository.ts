import { setImmediate } from "node:timers/promises";
import { mentionsOf } from "../../shared/application/mentions";
import { isSettings } from "../../shared/application/settings";
import { describeAbout } from "../../shared/catalog/about";
import { allDemos } from "../../shared/catalog/find-demo";
import { loadRepository } from "../../shared/catalog/load-repository";
import { relatedFiles } from "../../shared/application/related";
import type { Catalog } from "../../shared/catalog/types";
import {
  exportedAddOn,
  exportedLineEnds,
  withAddOnScripts,
  type ExportedAddOn,
} from "../../shared/edit/exported-add-on";
import type { Problem } from "../../shared/errors/problem";
import type { ExportedDemo, ExportedRepository } from "../../shared/export/export-data";
import { SharedParts, type ExportedPreview } from "../../shared/export/exported-preview";
import { fileName } from "../../shared/files/paths";
import { allScripts } from "../../shared/frontend/all-scripts";
import { libraryOf } from "../../shared/maven/library";
import { gatherPreview, type Admits } from "../../shared/preview/program/gather";
import type { Progress } from "../../shared/repositories/repository";
import { exportedJavadoc } from "../edit/exported-javadoc";
import { check } from "../engine/check";
import { fingerprintOf } from "../engine/fingerprint";
import { javaParser } from "../engine/read-repository";
import { Session } from "../engine/session";
import type { LibraryAccess } from "../libraries/access";
import { exportedLibraries, type ExportedLibraries } from "../libraries/exported-libraries";
import { repositoryId, type Located } from "../repositories/located";
import { repositoryView } from "../repositories/repository-view";
import { SnapshotStore } from "../snapshots/snapshot-store";
import { exportedApi } from "./exported-api";
import { heldFiles } from "./held-files";
import { linkedFiles, type Link } from "./linked-files";
import { isIncluded, PublishedSource } from "./published-source";
import { catalogOf, ofDemos, scriptsOf, type DemoChoice } from "./some-demos";

export interface CollectOptions {
  /** Files, folders and libraries to publish although they would be left out. */
  include?: readonly string[];
  /** Without it, the page holds no Maven library. */
  access?: LibraryAccess | undefined;
  /** False lists the page's problems without running its demos. */
  run?: boolean;
  /** Without it, the page holds every demo. */
  only?: DemoChoice | undefined;
  /** A comparison has no editor, and so needs no Javadoc. */
  isCompared?: boolean;
  onProgress?: (progress: Progress) => void;
}

/** All that the app would show of a repository and may publish, with no trace of this computer. */
export async function collectRepository(
  located: Located,
  home: string,
  {
    include = [],
    access,
    only,
    run = true,
    isCompared = false,
    onProgress = () => {},
  }: CollectOptions = {},
): Promise<ExportedRepository> {
  const source = new PublishedSource(located.source, include);
  let session: Session | undefined;
  try {
    const repository = await loadRepository(source, await javaParser(), located.source.encoding);
    const catalog = catalogOf(repository.catalog, only);
    session = new Session(repository, home);
    // What reading the build was refused is nothing that a demo needs.
    source.refused.clear();
    const libraries = await exportedLibraries(repository, access, { home, include, onProgress });
    return await collect(session, catalog, libraries, source, located, home, {
      include,
      run,
      isCompared,
    });
  } finally {
    (session ?? source).close();
  }
}

async function collect(
  session: Session,
  /** Of the demos that the page holds. */
  catalog: Catalog,
  libraries: ExportedLibraries,
  source: PublishedSource,
  located: Located,
  home: string,
  { include, run, isCompared }: Required<Pick<CollectOptions, "include" | "run" | "isCompared">>,
): Promise<ExportedRepository> {
  const { repository } = session;
  const { files } = repository;
  const key = { id: repositoryId(located.origin), ref: located.ref };
  const admits: Admits = ({ path, isGuess }) =>
    !source.withheld.has(path) && (!isGuess || isIncluded(include, path));
  const snapshots = new SnapshotStore(home);
  const parts = new SharedParts();
  const demos: ExportedDemo[] = [];
  for (const { group, demo } of allDemos(catalog)) {
    await setImmediate();
    const preview = async (help: boolean): Promise<ExportedPreview> =>
      parts.take(
        demo.module,
        await gatherPreview(libraries.mounted(demo.module), { group, demo, help }, admits),
      );
    demos.push({
      id: demo.id,
      related: await relatedFiles(repository, group, demo),
      preview: await preview(false),
      help: demo.help && (await preview(true)),
      snapshot: await snapshots.read(key, demo.id, await fingerprintOf(session, demo)),
    });
  }
  const held = await heldFiles(libraries.whole, source, include, catalog);
  const problems = await check(
    session,
    {},
    { run, admits, mounted: (module) => libraries.mounted(module) },
  );
  const modules = parts.finish();
  const addOns: ExportedAddOn[] = [];
  // A page of chosen demos has no editor.
  if (catalog === repository.catalog)
    for (const [module] of modules) addOns.push(await exportedAddOn(repository, module));

  const named = (path: string): boolean =>
    modules.some(([, { java }]) =>
      Object.keys(java).some((user) =>
        mentionsOf(libraries.whole.java, user).words.has(fileName(path).slice(0, -".java".length)),
      ),
    );
  const classes = [...source.withheld.keys()].filter(
    (path) => path.endsWith(".java") && named(path),
  );

  // Some keys of a settings file may have been taken, but its text is never shown.
  const withheld = new Map(source.withheld);
  for (const path of files.paths.filter((each) => isSettings(each) && !isIncluded(include, each)))
    if (!withheld.has(path)) withheld.set(path, "it holds the application's settings");
  const links = [
    ...linksOf(catalog, demos),
    ...addOns.flatMap((addOn) => addOn.files.map(({ path }) => ({ path }))),
    ...modules.flatMap(([, { java }]) =>
      Object.keys(java).flatMap((path) => (libraryOf(path) ? [] : { path })),
    ),
  ];
  // A problem may quote its file, so it goes only where that file does.
  const shown = new Set(links.map(({ path }) => path).filter((path) => !withheld.has(path)));
  const aboutShown = (all: readonly Problem[]): Problem[] =>
    all.filter(({ path }) => shown.has(path));
  for (const { related } of demos) related.problems = aboutShown(related.problems);
  return {
    view: {
      ...repositoryView(located, { ...catalog, problems: aboutShown(catalog.problems) }),
      key: { id: located.name, ref: null },
      origin: null,
      fetchedAt: null,
    },
    demos,
    modules,
    addOns,
    lineEnds: await exportedLineEnds(repository, addOns.length > 0 ? shown : []),
    javadoc: await exportedJavadoc(
      isCompared ? [] : addOns,
      libraries.holderOf,
      await javaParser(),
    ),
    about: describeAbout(repository),
    api: await exportedApi(repository, located, home, {
      shown,
      isPartial: demos.length < allDemos(repository.catalog).length,
    }),
    problems: aboutShown(problems),
    scripts: withAddOnScripts(scriptsOf(await allScripts(libraries.whole), catalog), addOns),
    licences: ofDemos(libraries.licences, catalog),
    served: [],
    ...(await linkedFiles(session, links)),
    draft: {
      held,
      withheld: [...withheld],
      refused: [...source.refused, ...classes],
      problems: libraries.problems,
    },
  };
}

/** The files that the window lists: each demo's own, its sources and its related files. */
function linksOf({ groups }: Catalog, demos: readonly ExportedDemo[]): Link[] {
  const listed = groups.flatMap((group) => [
    group.declaredAt ?? [],
    ...group.demos.flatMap(({ declaredAt, sources, help }) => [
      declaredAt,
      ...sources,
      help?.rendererAt ?? [],
    ]),
  ]);
  return [...listed.flat(), ...demos.flatMap(({ related }) => related.files)];
}
