import { createComputed, createMemo, on, type Accessor } from "solid-js";
import { fileName } from "../../../shared/files/paths";
import { languageOf } from "../../../shared/pipeline/language";
import type { DemoChange } from "../../../shared/review/changes/types";
import { useReading } from "../../state/reading/reading";
import type { SourceTab } from "../../state/reading/selection";
import { useReview } from "../../state/review/review";

/** The files that make a demo differ, then its other sources. The leading reading knows which is open. */
export function createDiffTabs(change: Accessor<DemoChange>): {
  tabs: Accessor<SourceTab[]>;
  active: Accessor<SourceTab | undefined>;
} {
  const { activeTab, arrival, showFile, sourceTabs } = useReading();
  const { sides } = useReview();
  /** A renamed file is one tab, under its new name. */
  const pathNow = (path: string): string =>
    change().files.find(({ renamedFrom }) => renamedFrom === path)?.path ?? path;
  const tabs = createMemo((earlier: SourceTab[]) => {
    const known = [
      ...sourceTabs(),
      ...(change().baseId === null ? [] : sides.base.declaredSources()),
    ];
    const paths = new Set([...change().files, ...known].map(({ path }) => pathNow(path)));
    return [...paths].map((path) => {
      const {
        caption = fileName(path),
        language = languageOf(path),
        url,
      } = known.find((tab) => tab.path === path) ?? {};
      const tab = { path, caption, language, url };
      // A tab that is made anew would lose the focus.
      return earlier.find((other) => JSON.stringify(other) === JSON.stringify(tab)) ?? tab;
    });
  }, []);

  const changeId = createMemo(() => change().id);
  createComputed(
    on([changeId, arrival], (_, before) => {
      const first = tabs()[0];
      const isAsked = before !== undefined && arrival()?.file !== undefined;
      if (first && !isAsked && !arrival()?.line) showFile(first.path);
    }),
  );
  createComputed(
    on(sides.base.highlight, (shown) => shown?.wantsScroll && showFile(pathNow(shown.lines.path)), {
      defer: true,
    }),
  );
  return { tabs, active: createMemo(() => tabs().find(({ path }) => path === activeTab()?.path)) };
}
