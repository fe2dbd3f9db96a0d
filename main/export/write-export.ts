import { mkdir, readFile } from "node:fs/promises";
import * as path from "node:path";
import writeFileAtomic from "write-file-atomic";
import { version } from "../../package.json";
import { pack, type ExportedRepository } from "../../shared/export/export-data";
import type { ScriptPart } from "../../shared/export/page-parts";
import type { ExportContents } from "../../shared/application/export-contents";
import type { Progress } from "../../shared/repositories/repository";
import type { ExportedReview } from "../../shared/review/export/exported-review";
import { UserError } from "../../shared/errors/user-error";
import { bundledPath } from "../bundled";
import type { Located } from "../repositories/located";
import { describeWriteFailure } from "../storage/json-store";
import { bundled, type Bundling } from "./add-scripts";
import { auditScript } from "./audit-script";
import { framesFor } from "./frames";
import { hashSource, htmlDocument, inlineScript } from "./html";
import { LOADER, packedElements } from "./packed-parts";
import { mayHold, publish } from "./publish";
import { requireReplaceable } from "./replaceable";

export interface ExportJob {
  repositories: readonly Located[];
  collect: (located: Located) => Promise<ExportedRepository>;
  /** Gives nothing for a repository whose scripts are to be left out. */
  bundling?: (located: Located) => Promise<Bundling | undefined>;
  /** Makes a comparison of two repositories, and adds to them what that needs. */
  review?: (repositories: ExportedRepository[]) => Promise<ExportedReview>;
  /** The hosts from which its previews may load pictures, fonts and data. */
  hosts?: string[];
  /** For a page that is to be embedded: leaves out the tools that no demo needs. */
  lean?: boolean;
  onProgress: (progress: Progress) => void;
  signal?: AbortSignal;
}

interface Assembled {
  repositories: ExportedRepository[];
  review: ExportedReview | undefined;
  contents: ExportContents;
}

/** All that a page would hold, before any of it is written. */
export async function assembleExport(job: ExportJob): Promise<Assembled> {
  const repositories: ExportedRepository[] = [];
  for (const [index, located] of job.repositories.entries()) {
    const percent = Math.round((100 * index) / job.repositories.length);
    job.onProgress({ phase: `Exporting ${located.name}`, percent });
    const exported = await job.collect(located);
    exported.scripts = await bundled(
      exported.scripts,
      await job.bundling?.(located),
      mayHold(exported),
    );
    if (job.signal?.aborted)
      throw new UserError("cancelled", "The export was cancelled, and no file was written.");
    if (repositories.some(({ view }) => view.key.id === located.name))
      exported.view.key.id += `~${index + 1}`;
    repositories.push(exported);
  }
  const review = await job.review?.(repositories);
  const published = repositories.map((each) => publish(each, each.scripts.bundles !== null));
  return {
    repositories: published.map(({ repository }) => repository),
    review,
    contents: {
      held: published.flatMap(({ contents }) => contents.held),
      leftOut: published.flatMap(({ contents }) => contents.leftOut),
    },
  };
}

export async function writeExport(job: ExportJob & { file: string }): Promise<ExportContents> {
  await requireReplaceable(job.file);
  const { repositories, review, contents } = await assembleExport(job);
  const page = await exportPage(repositories, job, review);
  try {
    await mkdir(path.dirname(job.file), { recursive: true });
    await writeFileAtomic(job.file, page);
  } catch (error) {
    throw new UserError("export-failed", describeWriteFailure(job.file, error));
  }
  return contents;
}

async function exportPage(
  repositories: ExportedRepository[],
  { hosts = [], lean }: ExportJob,
  review?: ExportedReview,
): Promise<string> {
  const read = (...segments: string[]): Promise<string> =>
    readFile(bundledPath(...segments), "utf8");
  const loader = inlineScript(LOADER);
  const scripts: Partial<Record<ScriptPart, string>> = {
    viewer: await read("export", "viewer.js"),
    ...(!lean && !review && { editor: await read("renderer", "editor.js") }),
  };
  const audit = lean ? undefined : auditScript();
  const { frames, policy } = await framesFor(
    repositories,
    [loader.cspSource, ...Object.values(scripts).map(hashSource)],
    hosts,
    audit ? [audit.cspSource] : [],
  );
  const javadoc = repositories.find((each) => each.javadoc)?.javadoc;
  const rest = repositories.map((each) => ({ ...each, javadoc: undefined }));
  const parts = await packedElements({
    ...scripts,
    styles: await read("export", "viewer.css"),
    data: pack({ version, hosts, repositories: rest, review }),
    ...(scripts.editor && javadoc && { javadoc: JSON.stringify(javadoc) }),
    player: await read("renderer", "player.js"),
    ...frames,
    ...(audit && { audit: audit.text }),
  });
  return htmlDocument({
    title: `${[...new Set(repositories.map(({ view }) => view.name))].join(", ")} · Demo Browser`,
    policy,
    head: `<link rel="icon" href="data:,">`,
    body: `<div id="app"></div><noscript>This page needs JavaScript to show its demos.</noscript>\n${parts}\n${loader.element}`,
  });
}
