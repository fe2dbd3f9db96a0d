import * as v from "valibot";
import type { BundleCode, ScriptEntry, VaadinTheme } from "../../scripts/types";
import type { Assets } from "../program/assets";
import { inputSchema } from "../protocol/input";
import type { Update } from "../protocol/update";
import { reviewEventSchemas, type ReviewToFrame } from "./review-messages";

/** The part of an update that is the frame's to apply. */
export type Changes = Pick<
  Update,
  "nodes" | "removed" | "calls" | "answers" | "classes" | "dependencies"
>;

export type ToFrame =
  /** Ends the demo on show. One with the same `subject` keeps its scroll position. */
  | {
      kind: "start";
      run: number;
      subject: string;
      assets: Assets;
      theme: VaadinTheme;
      /** Those that the frame's policy lets it load from. */
      hosts: readonly string[];
      /** The scripts to load first; null for a demo that runs without the add-on's. */
      entries: ScriptEntry[] | null;
    }
  /** Comes once, before the first demo that loads scripts from it. */
  | { kind: "bundle"; bundle: BundleCode }
  | { kind: "changes"; changes: Changes }
  /** Answers a `load`, with null if there is no such file. */
  | { kind: "file"; id: number; bytes: Uint8Array | null }
  | { kind: "theme"; dark: boolean }
  | { kind: "direction"; rightToLeft: boolean }
  /** Checks accessibility with this script, and is answered by `audited` with the same `id`. */
  | { kind: "audit"; id: number; script: string }
  /** It is answered by `measured`, with the height that the demo needs. */
  | { kind: "measure" }
  /** `outlined` is null while the pointer, and not a line of code, decides what is outlined. */
  | { kind: "inspect"; on: boolean; outlined: number[] | null }
  /** The elements that differ from those of another version. */
  | { kind: "mark"; marked: number[] }
  | { kind: "pointer-left" }
  | { kind: "ping" }
  | ReviewToFrame;

export const MOST_DOWNLOAD_BYTES = 100_000_000;
export const MOST_FINDINGS = 200;

const id = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const word = v.pipe(v.string(), v.maxLength(40));
const message = v.pipe(v.string(), v.maxLength(1000));

const use = v.picklist(["picture", "font", "media", "style", "data", "script", "worker", "page"]);
/** Its host is not allowed; it was, but gave nothing; only a server takes it; nothing could allow it. */
const refusal = v.picklist(["network", "failed", "server", "sandbox"]);

const keystrokeSchema = v.strictObject({
  key: word,
  code: word,
  ctrlKey: v.boolean(),
  metaKey: v.boolean(),
  altKey: v.boolean(),
  shiftKey: v.boolean(),
});

/** A rule of axe that an element breaks. `node` is null if no line of Java has made one around it. */
const findingSchema = v.strictObject({ rule: message, message, node: v.nullable(id) });

/** A frame may run a repository's scripts, so it names elements and addresses: never a source or a demo. */
const eventSchema = v.variant("kind", [
  /** A frame is `outdated` when the demo before has left it unfit for the next. */
  v.strictObject({ kind: v.picklist(["ready", "drawn", "pong", "outdated"]) }),
  /** `marks`: the reader caused it, and no trigger has said what to highlight. */
  v.strictObject({ kind: v.literal("input"), input: inputSchema, marks: v.boolean() }),
  v.strictObject({
    kind: v.literal("point"),
    by: v.picklist(["hover", "click", "inspect", "pick", "card"]),
    node: v.nullable(id),
  }),
  v.strictObject({ kind: v.literal("key"), keystroke: keystrokeSchema }),
  /** All is drawn of that many messages with changes, and nothing is loading. */
  v.strictObject({ kind: v.literal("idle"), changes: id, blank: v.boolean() }),
  /** Asks for a file of the web root. */
  v.strictObject({ kind: v.literal("load"), id, path: message, use }),
  v.strictObject({ kind: v.literal("refused"), address: message, use, why: refusal }),
  v.strictObject({ kind: v.picklist(["ruled-out", "assumed"]), message }),
  v.strictObject({
    kind: v.literal("download"),
    name: message,
    bytes: v.custom<Uint8Array>(
      (bytes) => bytes instanceof Uint8Array && bytes.buffer.byteLength <= MOST_DOWNLOAD_BYTES,
    ),
  }),
  v.strictObject({ kind: v.literal("printed"), text: message }),
  v.strictObject({ kind: v.literal("needs-scripts"), call: id }),
  /** Something went wrong with an element, or with a call, counted from the demo's first. */
  v.strictObject({
    kind: v.literal("problem"),
    message,
    node: v.optional(id),
    call: v.optional(id),
  }),
  v.strictObject({
    kind: v.literal("audited"),
    id,
    findings: v.pipe(v.array(findingSchema), v.maxLength(MOST_FINDINGS)),
    failure: v.nullable(message),
  }),
  v.strictObject({ kind: v.literal("measured"), height: id }),
  ...reviewEventSchemas,
]);

/** `run` tells the events of the demo on show from those of the one before. */
export const fromFrameSchema = v.strictObject({ run: id, event: eventSchema });

export type Use = v.InferOutput<typeof use>;
export type Refusal = v.InferOutput<typeof refusal>;
export type Finding = v.InferOutput<typeof findingSchema>;
export type Keystroke = v.InferOutput<typeof keystrokeSchema>;
export type FrameEvent = v.InferOutput<typeof eventSchema>;
export type FromFrame = v.InferOutput<typeof fromFrameSchema>;
