import { AddOnApi } from "../../shared/api/add-on-api";
import type { ApiClass, DemoLine, ExportedApi } from "../../shared/api/types";
import type { Repository } from "../../shared/catalog/repository";
import { publicClassFiles } from "../../shared/edit/add-on";
import { readOverview } from "../api/read-overview";
import type { Located } from "../repositories/located";

/**
 * Reads through the export's own file source, which refuses what may not be published. `shown` are
 * the files whose text the page holds. A page of some demos only tells of the classes among those.
 */
export async function exportedApi(
  repository: Repository,
  located: Located,
  home: string,
  { shown, isPartial }: { shown: ReadonlySet<string>; isPartial: boolean },
): Promise<ExportedApi> {
  const reader = await AddOnApi.of(repository);
  const overview = await readOverview(repository, located, home, { withReadme: !isPartial });
  // Javadoc goes only where its class may, and an application's back end is no add-on.
  const modules = isPartial ? [] : repository.catalog.modules;
  const addOns = await Promise.all(
    modules.map(({ folder }) => publicClassFiles(repository, folder)),
  );
  const open = new Set([...shown, ...addOns.flat()]);
  const inPage = <T extends { usedIn: DemoLine[] }>(each: T): T => ({
    ...each,
    usedIn: each.usedIn.filter(({ path }) => shown.has(path)),
  });
  const whole = await reader.api();
  const classes = whole.classes
    .filter(({ path }) => open.has(path))
    .map((type): ApiClass => ({ ...inPage(type), members: type.members.map(inPage) }));
  return {
    api: {
      classes,
      problems: whole.problems.filter(({ path }) => open.has(path)),
      held: [...new Set(classes.map(({ path }) => path))].filter((path) => shown.has(path)),
      isPartial,
    },
    // Not even the name of a file that was left out is published.
    overview: { ...overview, unread: [] },
    sources: [...shown]
      .filter((path) => path.endsWith(".java"))
      .map((path) => {
        const facts = reader.source(path);
        return [path, { ...facts, classes: facts.classes.filter((each) => shown.has(each.path)) }];
      }),
  };
}
