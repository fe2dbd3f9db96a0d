import type { FileSourceSpec } from "../files/file-source-spec";

/** What the user has allowed for one repository's libraries. Without consent there is none. */
export interface LibraryAccess {
  offline: boolean;
  /** The Maven repositories to whose hosts the user has said yes. */
  repositories: readonly string[];
  /** The repositories that stand for dependencies, by `group:name`. */
  links: Readonly<Record<string, FileSourceSpec>>;
}

/** On this channel the worker tells the main thread how its downloads go. */
export const PROGRESS_CHANNEL = "library-progress";
