import { setImmediate } from "node:timers/promises";
import { describeAbout } from "../../shared/catalog/about";
import { allDemos } from "../../shared/catalog/find-demo";
import { relatedFiles } from "../../shared/catalog/related";
import {
  exportedPreview,
  type ExportedDemo,
  type ExportedPreview,
  type ExportedRepository,
} from "../../shared/export/export-data";
import { allScripts } from "../../shared/frontend/all-scripts";
import { gatherPreview } from "../../shared/preview/program/gather";
import { check } from "../engine/check";
import { fingerprintOf } from "../engine/fingerprint";
import { readRepository } from "../engine/read-repository";
import { Session } from "../engine/session";
import { repositoryId, type Located } from "../repositories/located";
import { repositoryView } from "../repositories/repository-view";
import { SnapshotStore } from "../snapshots/snapshot-store";
import { linkedFiles } from "./linked-files";

/** All that the app would show of a repository, with no trace of this computer. */
export async function collectRepository(
  located: Located,
  home: string,
): Promise<ExportedRepository> {
  const session = new Session(await readRepository(located.source), home);
  try {
    const { repository } = session;
    const key = { id: repositoryId(located.origin), ref: located.ref };
    const snapshots = new SnapshotStore(home);
    const demos: ExportedDemo[] = [];
    for (const { group, demo } of allDemos(repository.catalog)) {
      await setImmediate();
      const preview = async (help: boolean): Promise<ExportedPreview> =>
        exportedPreview(await gatherPreview(repository, { group, demo, help }));
      demos.push({
        id: demo.id,
        related: await relatedFiles(repository, group, demo),
        preview: await preview(false),
        help: demo.help && (await preview(true)),
        snapshot: await snapshots.read(key, demo.id, await fingerprintOf(session, demo)),
      });
    }
    const view = {
      ...repositoryView(located, repository.catalog),
      key: { id: located.name, ref: null },
      origin: null,
      fetchedAt: null,
    };
    const shown = {
      view,
      demos,
      about: describeAbout(repository),
      problems: await check(session, {}),
    };
    return {
      ...shown,
      scripts: await allScripts(repository),
      ...(await linkedFiles(session, shown)),
    };
  } finally {
    session.close();
  }
}
