import type { ExportedApi } from "../api/types";
import type { About, Related } from "../catalog/types";
import type { ExportedJavadoc } from "../completion/in-page";
import type { ExportedAddOn } from "../edit/exported-add-on";
import type { LineEnds } from "../edit/line-ends";
import type { Snapshot } from "../live/snapshot";
import type { Use } from "../application/use";
import type { ExportedModule, ExportedPreview } from "./exported-preview";
import type { ExportedScripts } from "../scripts/exported-scripts";
import type { Licence } from "../scripts/types";
import type { Problem } from "../errors/problem";
import type { Outcome } from "../errors/user-error";
import type { ExportedReview } from "../review/export/exported-review";
import type { RepositoryView } from "../contract/views";

export interface ExportedDemo {
  id: string;
  related: Related;
  preview: ExportedPreview;
  help: ExportedPreview | null;
  snapshot: Snapshot | null;
}

/** A file that a demo's frame can load. */
export interface ServedFile {
  module: string;
  address: string;
  base64: string;
}

/** A file that a demo uses. */
export interface HeldFile extends Pick<Use, "path" | "kind" | "reason"> {
  needsScripts: boolean;
  /** Why it is left out. */
  objection?: string | undefined;
  served?: ServedFile;
}

/** What only the author of an export is told. */
export interface Draft {
  held: HeldFile[];
  /** Every file that must not be published, with the reason. */
  withheld: [path: string, reason: string][];
  /** Those of them that something asked for. */
  refused: string[];
  /** Why a Maven library is not there. These may name hosts and private libraries. */
  problems: Problem[];
}

export interface ExportedRepository {
  view: RepositoryView;
  about: About;
  /** The overview, the API pages and the names in its sources. */
  api?: ExportedApi;
  problems: Problem[];
  demos: ExportedDemo[];
  modules: [module: string, ExportedModule][];
  addOns: ExportedAddOn[];
  /** For a patch: by path, of the editable files that have more than LF. */
  lineEnds?: Record<string, LineEnds>;
  /** In a written page it is a part of its own. */
  javadoc?: ExportedJavadoc | undefined;
  scripts: ExportedScripts;
  served: ServedFile[];
  /** Of the Maven libraries that each demo reaches, by its id. */
  licences: Record<string, Licence[]>;
  /** A written export has none. */
  draft: Draft | null;
  /** By path, or by URL for a file of another repository: its text, or a picture's data URL. */
  files: [string, Outcome<string>][];
  /** The files, named likewise, that Prism could not colour within its time. */
  uncoloured: string[];
}

export interface ExportData {
  version: string;
  /** The hosts from which its previews may load pictures, fonts and data. */
  hosts: string[];
  repositories: ExportedRepository[];
  review?: ExportedReview | undefined;
}

const SHARED = "\0";

/** JSON in which a long string stands once, as demos share their style sheets and pictures. */
export function pack(data: ExportData): string {
  const strings = new Map<string, number>();
  const body = JSON.stringify(data, (_, value: unknown) => {
    if (typeof value !== "string" || (value.length < 200 && !value.startsWith(SHARED)))
      return value;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `${SHARED}${strings.get(value)}`;
  });
  return `${JSON.stringify([...strings.keys()])}\n${body}`;
}

export function unpack(packed: string): ExportData {
  const [table = "[]", body = "{}"] = packed.split("\n");
  const strings = JSON.parse(table) as string[];
  return JSON.parse(body, (_, value: unknown) =>
    typeof value === "string" && value.startsWith(SHARED) ? strings[Number(value.slice(1))] : value,
  ) as ExportData;
}
