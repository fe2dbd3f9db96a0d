import type { Demo, Group } from "../../../shared/catalog/types";
import type { RepositoryView } from "../../../shared/contract/views";
import type { Variables } from "../../../shared/pipeline/types";
import type { HighlightTarget } from "../../../shared/places/highlight";

/** What each of the demo pane's modes is given. A mode stays mounted from demo to demo. */
export interface ModeProps {
  /** A new object whenever the repository's files change. */
  repository: RepositoryView;
  group: Group;
  demo: Demo;
  variables: Variables;
  dark: boolean;
  /** False in an export. */
  desktop: boolean;
  /** Sends a request down the one highlight path. Lines in a file with no tab open one. */
  onHighlight: (target: HighlightTarget) => void;
  onNavigate: (demoId: string) => void;
  onMode: (mode: Mode) => void;
}

export type Mode = "preview" | "live" | "snapshot";
