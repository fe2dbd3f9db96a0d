import type { Catalog, Group, Related } from "../catalog/types";
import type { FileLines } from "../places/highlight";
import type { LicenceLink, LineRange, Token, Variables } from "../pipeline/types";
import type { Place } from "../places/place";
import type { Origin, RepositoryKey } from "../repositories/repository";
import type { Settings } from "../settings/settings";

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

export interface GroupOutline extends Pick<Group, "id" | "kind" | "title"> {
  demos: { id: string; title: string }[];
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
  groups: GroupOutline[];
}

export interface OpenRequest {
  /** A path, a git address or a link. */
  input: string;
  ref?: string;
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
}

export interface SourceView {
  text: string;
  sourceLines: number[];
  /** In the original text, the lines that the cleaned text drops or changes. */
  hidden: LineRange[];
  licence: LicenceLink | null;
  /** For the first lines only, so that a long file shows at once. */
  tokens: Token[][];
  /** A picture, as a data URL, in place of text. */
  image: string | null;
}

export interface FragmentLink extends FileLines {
  id: string;
  /** The highlight request that leads to it. */
  target: string;
}

export interface DemoDetails {
  related: Related;
  fragments: FragmentLink[];
}

export interface SearchHit {
  kind: "demo" | "route" | "code";
  place: Place;
  repositoryName: string;
  demoTitle: string;
  text: string;
  /** Where the query stands in `text`. */
  match: { start: number; end: number };
}

export interface SearchResult {
  hits: SearchHit[];
  /** Repositories that are still being read; ask again for their hits. */
  pending: number;
}
