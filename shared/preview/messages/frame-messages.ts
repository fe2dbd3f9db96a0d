import * as v from "valibot";
import type { BundleCode, ScriptEntry, VaadinTheme } from "../../scripts/types";
import type { Assets } from "../program/assets";
import { inputSchema } from "../protocol/input";
import type { Update } from "../protocol/update";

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
      /** The scripts to load first; null for a demo that runs without the add-on's. */
      entries: ScriptEntry[] | null;
    }
  /** Comes once, before the first demo that loads scripts from it. */
  | { kind: "bundle"; bundle: BundleCode }
  | { kind: "changes"; changes: Changes }
  | { kind: "theme"; dark: boolean }
  /** `outlined` is null while the pointer, and not a line of code, decides what is outlined. */
  | { kind: "inspect"; on: boolean; outlined: number[] | null }
  /** The elements that differ from those of another version. */
  | { kind: "mark"; marked: number[] }
  | { kind: "pointer-left" }
  | { kind: "ping" };

const id = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const word = v.pipe(v.string(), v.maxLength(40));
const message = v.pipe(v.string(), v.maxLength(1000));

const keystrokeSchema = v.strictObject({
  key: word,
  code: word,
  ctrlKey: v.boolean(),
  metaKey: v.boolean(),
  altKey: v.boolean(),
  shiftKey: v.boolean(),
});

/** A frame may run a repository's scripts, so it names elements only: never a file or a demo. */
const eventSchema = v.variant("kind", [
  v.strictObject({ kind: v.picklist(["ready", "drawn", "pong"]) }),
  /** `marks`: the reader caused it, and no trigger has said what to highlight. */
  v.strictObject({ kind: v.literal("input"), input: inputSchema, marks: v.boolean() }),
  v.strictObject({
    kind: v.literal("point"),
    by: v.picklist(["hover", "click", "inspect", "pick", "card"]),
    node: v.nullable(id),
  }),
  v.strictObject({ kind: v.literal("key"), keystroke: keystrokeSchema }),
  v.strictObject({ kind: v.literal("no-picture"), address: message }),
  /** Something went wrong with an element, or with a call, counted from the demo's first. */
  v.strictObject({
    kind: v.literal("problem"),
    message,
    node: v.optional(id),
    call: v.optional(id),
  }),
]);

/** `run` tells the events of the demo on show from those of the one before. */
export const fromFrameSchema = v.strictObject({ run: id, event: eventSchema });

export type Keystroke = v.InferOutput<typeof keystrokeSchema>;
export type FrameEvent = v.InferOutput<typeof eventSchema>;
export type FromFrame = v.InferOutput<typeof fromFrameSchema>;
