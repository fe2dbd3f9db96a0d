// What the main process and the live page's preload script say to each other.

export const HIGHLIGHT_CHANNEL = "live-page:highlight";
export const ASK_CHANNEL = "live-page:ask";
export const ANSWER_CHANNEL = "live-page:answer";

/** What `settle` answers for a page that shows nothing, not even an error. */
export const EMPTY_PAGE = "The page stays empty. Look for an error in the server's log.";

/** A server-side click listener leaves no trace in the page, so its component is found by its look. */
export interface ClickHint {
  target: string | null;
  tag: string;
  text: string;
  /** Which of the components with this tag and text it is, from 0. */
  nth: number;
}

/** What the preload script does for the main process, out of the page's reach. */
export interface PageAgent {
  setDark: (dark: boolean) => void;
  /** Lets the page's router go there, which is faster than a load. False if it does not. */
  follow: (url: string) => boolean;
  /** Whether the last `follow` left the earlier demo in place. */
  isStuck: () => boolean;
  /** For a group whose demos have no routes. False if the tab is not there. */
  selectTab: (label: string, index: number) => boolean;
  /** Resolves once the page is at rest, to the error that it shows or to null. */
  settle: () => Promise<string | null>;
  /** How many pixels of the demo lie below the window's edge. */
  overflow: () => number;
  triggers: (hints: ClickHint[]) => unknown;
}
