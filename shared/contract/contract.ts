import * as v from "valibot";
import { KeySchema, Line, returning, Text, VariablesSchema, type Call } from "../schemas/call";
import { apiCalls } from "../api/calls";
import { applicationCalls } from "../application/calls";
import type { About } from "../catalog/types";
import { editCalls } from "../edit/calls";
import { EditedKeySchema } from "../schemas/draft";
import { BaseSchema } from "../review/comparison";
import { exportCalls } from "./export-calls";
import { reviewCalls } from "./review-calls";
import type { Command } from "./commands";
import type { Highlight } from "../places/highlight";
import { liveCalls, type LiveEvents } from "../live/calls";
import type { Token } from "../pipeline/types";
import { MOST_EDIT_CHARACTERS, PlaceSchema } from "../places/place";
import { previewCalls } from "../preview/messages/calls";
import type { Problem } from "../errors/problem";
import type { GitRef, Progress } from "../repositories/repository";
import { mavenCalls } from "../maven/calls";
import { scriptCalls, type ScriptEvents } from "../scripts/calls";
import { SettingsChangeSchema, type Settings } from "../settings/settings";
import type { Outcome } from "../errors/user-error";
import type {
  DemoDetails,
  LibraryEntry,
  Opened,
  OpenRequest,
  RepositoryView,
  SearchResult,
  SourceView,
  StartState,
} from "./views";

const Nothing = v.null();
const Entry = v.object({ id: Text });
const InDemo = { repository: EditedKeySchema, demoId: Text };
const InFile = { repository: KeySchema, path: Text, line: Line };
const Source = {
  repository: EditedKeySchema,
  path: Text,
  /** Set for a source that lives in another repository. */
  url: v.optional(Text),
  language: Text,
  variables: VariablesSchema,
  original: v.boolean(),
};
const Lines = v.object({ path: Text, ranges: v.array(v.object({ from: Line, to: Line })) });

/** Every request the window can make. A new one touches this table and its handler. */
export const calls = {
  "app.start": returning<StartState>()(Nothing),
  "settings.change": returning<Settings>()(SettingsChangeSchema),
  "place.save": returning<void>()(PlaceSchema),

  /** `input` is a path, a git address or a link. Fails with `confirm-clone` until `confirmed`. */
  "repository.open": returning<Opened>()(
    v.object({
      input: v.pipe(v.string(), v.maxLength(4096 + MOST_EDIT_CHARACTERS)),
      ref: v.optional(Text),
      encoding: v.optional(Text),
      confirmed: v.optional(v.boolean()),
    }),
  ),
  "repository.load": returning<RepositoryView>()(KeySchema),
  /** Reads the shown repository again, without cancelling what the user is waiting for. */
  "repository.reload": returning<RepositoryView>()(KeySchema),
  "repository.cancel": returning<void>()(Nothing),
  "repository.refs": returning<GitRef[]>()(v.object({ id: Text, askRemote: v.boolean() })),
  "repository.hasUpdate": returning<boolean>()(KeySchema),
  "repository.refresh": returning<void>()(KeySchema),
  "repository.about": returning<About>()(KeySchema),
  "repository.problems": returning<Problem[]>()(
    v.object({ repository: KeySchema, variables: VariablesSchema }),
  ),

  "demo.details": returning<DemoDetails>()(v.object({ ...InDemo, variables: VariablesSchema })),
  ...previewCalls,
  ...applicationCalls,
  ...exportCalls,
  ...apiCalls,

  "source.read": returning<SourceView>()(v.object(Source)),
  "source.tokens": returning<Token[][]>()(v.object({ ...Source, from: Line, to: Line })),
  "source.fetch": returning<void>()(v.object({ repository: KeySchema, url: Text })),

  /** The one highlight path: the answer is the `highlight` event. */
  "highlight.request": returning<void>()(
    v.object({ ...InDemo, variables: VariablesSchema, target: v.nullable(v.union([Text, Lines])) }),
  ),

  "library.search": returning<SearchResult>()(v.object({ query: Text })),
  "library.pin": returning<void>()(v.object({ id: Text, pinned: v.boolean() })),
  /** Null goes back to the encoding that the build declares. */
  "library.setEncoding": returning<void>()(v.object({ id: Text, encoding: v.nullable(Text) })),
  "library.setVariables": returning<void>()(v.object({ id: Text, variables: VariablesSchema })),
  "library.remove": returning<void>()(Entry),
  "library.relocate": returning<Opened | null>()(Entry),
  /** Resolves to the file written, or null if the user cancels. `base` takes one repository. */
  "library.export": returning<string | null>()(
    v.object({
      repositories: v.array(KeySchema),
      base: v.optional(BaseSchema),
      notes: v.optional(v.boolean()),
    }),
  ),

  "system.chooseFolder": returning<string | null>()(Nothing),
  "system.examplePath": returning<string>()(Nothing),
  "system.copy": returning<void>()(v.object({ text: v.string() })),
  "system.copyLink": returning<void>()(PlaceSchema),
  "system.openLink": returning<void>()(v.object({ url: Text })),
  "system.openInEditor": returning<void>()(v.object(InFile)),
  "system.showInFolder": returning<void>()(v.object(InFile)),

  ...editCalls,
  ...scriptCalls,
  ...mavenCalls,
  ...reviewCalls,
  ...liveCalls,
};

export interface Events extends ScriptEvents, LiveEvents {
  highlight: Highlight;
  command: Command;
  /** A second launch, a link or the system asks for this to be opened. */
  open: OpenRequest;
  progress: Progress | null;
  library: LibraryEntry[];
  "repository.changed": { id: string };
  /** A repository's libraries have come, or its scripts could not be bundled. */
  "problems.outdated": { id: string };
  notice: string;
}

export type CallName = keyof typeof calls;
export type InputOf<N extends CallName> = v.InferOutput<(typeof calls)[N]["input"]>;
export type ResultOf<N extends CallName> =
  (typeof calls)[N] extends Call<unknown, infer Result> ? Result : never;

export type Handlers<Names extends CallName = CallName> = {
  [N in Names]: (input: InputOf<N>) => ResultOf<N> | Promise<ResultOf<N>>;
};

export type Emit = <E extends keyof Events>(event: E, payload: Events[E]) => void;

export interface Answer<N extends CallName> {
  result: ResultOf<N>;
}

/** What the preload script exposes as `window.demoBrowser`, and what an export implements. */
export interface Bridge {
  /** The app mostly answers in JSON text, since Electron's bridge is slow to copy many small objects. */
  call: <N extends CallName>(name: N, input: InputOf<N>) => Promise<Outcome<Answer<N> | string>>;
  on: <E extends keyof Events>(event: E, listener: (payload: Events[E]) => void) => () => void;
  /** Where a dropped file is on disk. */
  pathOf: (file: File) => string;
}
