import type { GroupOutline } from "../catalog/group-outline";
import type { Catalog, Related } from "../catalog/types";
import type { Variables } from "../pipeline/types";
import type { Place } from "../places/place";
import type { Origin, RepositoryKey } from "../repositories/repository";
import type { SearchHit } from "../search/search-hit";
import type { FragmentLink, SourceView } from "../reader/views";
import type { ExportedReview } from "../review/export/exported-review";
import type { Settings } from "../settings/settings";

export type { FragmentLink, GroupOutline, SearchHit, SourceView };

export interface RepositoryView {
  key: RepositoryKey;
  name: string;
  /** Null in an export, which names no local path. */
  origin: Origin | null;
  refName: string | null;
  /** The ref for links to the web; null for a working tree, whose branch may not be there. */
  webRef: string | null;
  commit: string | null;
  webUrl: string | null;
  fetchedAt: number | null;
  catalog: Catalog;
}

export interface LibraryEntry {
  id: string;
  /** The ref last read. */
  ref: string | null;
  name: string;
  origin: Origin | null;
  pinned: boolean;
  /** The folder is no longer there. */
  missing: boolean;
  openedAt: number;
  fetchedAt: number | null;
  bytes: number | null;
  /** The user's own values, which win over the build file's. */
  variables: Variables;
  /** The user's choice, which wins over the build file's. */
  encoding?: string | undefined;
  groups: GroupOutline[];
}

export interface OpenRequest {
  /** A path, a git address or a link. */
  input: string;
  ref?: string;
  /** Kept for the repository. */
  encoding?: string;
  confirmed?: boolean;
}

export interface Opened {
  repository: RepositoryView;
  place: Place;
}

export interface StartState {
  /** False in an export, which has none of the calls that need the desktop. */
  desktop: boolean;
  version: string;
  settings: Settings;
  library: LibraryEntry[];
  /** What to open first: an argument of the launch, else where the reader was. */
  request: OpenRequest | null;
  place: Place | null;
  notices: string[];
  /** Set in the export of a comparison. */
  review?: Pick<ExportedReview, "base" | "subject">;
}

export interface DemoDetails {
  related: Related;
  fragments: FragmentLink[];
}

export interface SearchResult {
  hits: SearchHit[];
  /** Repositories that are still being read; ask again for their hits. */
  pending: number;
}
