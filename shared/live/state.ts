import type { RepositoryKey } from "../repositories/repository";

export const PHASES = {
  preparing: "Preparing",
  downloading: "Downloading dependencies",
  compiling: "Compiling",
  starting: "Starting the server",
  packages: "Installing frontend packages",
  bundling: "Building the frontend",
  opening: "Opening the demo",
} as const;

export type Phase = keyof typeof PHASES;

/** The log keeps this many of its newest lines. */
export const LOG_LINES = 2000;

/** Stands in a command for the free port, which is chosen at each start. */
export const PORT_PLACEHOLDER = "{port}";

/** What a server serves. */
export interface Subject {
  repository: RepositoryKey;
  name: string;
  commit: string | null;
  /** The module that the app built; null for a server that the user attached to. */
  module: string | null;
  /** The version that was picked when the build began. */
  vaadinVersion: string | null;
}

export interface RunFailure {
  message: string;
  /** The log's lines that show the cause. */
  lines: string[];
}

export type RunStatus =
  | { status: "starting"; phase: Phase; startedAt: number }
  | { status: "running"; url: string; warning: string | null }
  | { status: "failed"; failure: RunFailure };

/** There is one server at a time; null stands for none. */
export type LiveState = (RunStatus & { subject: Subject }) | null;

export function serves(subject: Subject, repository: RepositoryKey, module: string): boolean {
  return (
    subject.repository.id === repository.id &&
    subject.repository.ref === repository.ref &&
    (subject.module ?? module) === module
  );
}

/** What the user sees before a run. */
export interface LiveOffer {
  trusted: boolean;
  /** The folder or any commit is trusted, so there is trust to withdraw. */
  anyTrusted: boolean;
  /** Set when trust is for one commit, and not for a folder. */
  commit: string | null;
  /** The address last attached to. */
  url: string;
  /** A sentence when no run is possible. */
  plan: RunOffer | string;
}

export interface Jdk {
  home: string;
  version: number;
}

export interface RunOffer {
  /** The user's own command if there is one, else the suggested one. */
  command: string;
  suggested: string;
  folder: string;
  jdk: Jdk;
  /** All the JDKs that were found, the oldest first. */
  jdks: Jdk[];
  /** Those that are older cannot build it. */
  leastJdk: number;
  /** The folder of the JDK that the user chose for this repository; empty for none. */
  chosenJdk: string;
  notes: string[];
}

export type PageState = { status: "loading" | "shown" } | { status: "failed"; message: string };

export interface CaptureProgress {
  done: number;
  total: number;
  /** The demo being captured; null once the capture is over. */
  current: string | null;
  saved: number;
  failures: { title: string; message: string }[];
}
