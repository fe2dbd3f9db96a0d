import { setImmediate } from "node:timers/promises";
import { describeAbout } from "../../shared/catalog/about";
import { allDemos } from "../../shared/catalog/find-demo";
import { relatedFiles } from "../../shared/catalog/related";
import type { ExportedDemo, ExportedRepository } from "../../shared/export/export-data";
import { buildPreview } from "../../shared/preview/build-preview";
import { toOutcome } from "../../shared/user-error";
import { check } from "../engine/check";
import { fingerprintOf } from "../engine/fingerprint";
import { readRepository } from "../engine/read-repository";
import { Session } from "../engine/session";
import { repositoryId, type Located } from "../repositories/located";
import { repositoryView } from "../app/repository-view";
import { SnapshotStore } from "../snapshots/snapshot-store";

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
      demos.push({
        id: demo.id,
        related: await relatedFiles(repository, group, demo),
        preview: await buildPreview(repository, group, demo, { help: false }),
        help: demo.help && (await buildPreview(repository, group, demo, { help: true })),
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
    return { ...shown, files: await linkedFiles(session, shown) };
  } finally {
    session.close();
  }
}

/** The files that anything in `shown` points at, as each can be opened from there. */
async function linkedFiles(session: Session, shown: object): Promise<ExportedRepository["files"]> {
  const wanted = new Map<string, { path: string; url: string | undefined }>();
  const visit = (value: unknown): void => {
    if (typeof value !== "object" || value === null) return;
    if (
      "path" in value &&
      typeof value.path === "string" &&
      ("line" in value || "ranges" in value || "kind" in value || "caption" in value)
    ) {
      const url = "url" in value && typeof value.url === "string" ? value.url : undefined;
      wanted.set(url ?? value.path, { path: value.path, url });
    }
    for (const inner of Object.values(value)) visit(inner);
  };
  visit(shown);
  const files: ExportedRepository["files"] = [];
  for (const [name, { path, url }] of wanted) {
    files.push([name, await toOutcome(() => session.content(path, url))]);
  }
  return files;
}
