import * as v from "valibot";

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const number = v.pipe(v.number(), v.finite());
const word = v.pipe(v.string(), v.maxLength(200));

/** The pointer makes these in passing, also over a frame that the reader is not using. */
export const PASSING_TYPES = ["mouseover", "mouseout", "pointermove", "mousemove"] as const;

export const ACTION_TYPES = [
  ...PASSING_TYPES,
  "pointerdown",
  "mousedown",
  "pointerup",
  "mouseup",
  "click",
  "dblclick",
  "contextmenu",
  "keydown",
  "keyup",
  "input",
  "change",
  "focusin",
  "focusout",
  "scroll",
  "dragstart",
  "dragenter",
  "dragover",
  "dragleave",
  "drop",
  "dragend",
] as const;

/** One thing that the reader did in a frame, told so that another frame can do it too. */
const actionSchema = v.strictObject({
  type: v.picklist(ACTION_TYPES),
  /** The nearest element that Java made, and the way down from it. */
  node: count,
  steps: v.pipe(
    v.array(v.strictObject({ tag: word, index: count, inShadow: v.boolean() })),
    v.maxLength(100),
  ),
  /** Of a pointer, as shares of the element's size. Of a scroll, in pixels. */
  x: number,
  y: number,
  value: v.nullable(v.pipe(v.string(), v.maxLength(100_000))),
  init: v.strictObject({
    key: word,
    code: word,
    keyCode: count,
    button: number,
    buttons: count,
    detail: count,
    ctrlKey: v.boolean(),
    metaKey: v.boolean(),
    altKey: v.boolean(),
    shiftKey: v.boolean(),
  }),
});

export type Action = v.InferOutput<typeof actionSchema>;

export type ReviewToFrame =
  /** From here on, the frame tells what the reader does. */
  | { kind: "share" }
  | { kind: "repeat"; action: Action }
  /** For a picture. It comes before the demo, whose scripts then meet no clock and no chance. */
  | { kind: "still"; now: number }
  /** Ends all animations. It is answered by `settled`. */
  | { kind: "settle" };

export const reviewEventSchemas = [
  v.strictObject({ kind: v.literal("action"), action: actionSchema }),
  /** `overflow` is how much of the demo lies below the frame's end. */
  v.strictObject({ kind: v.literal("settled"), overflow: count }),
] as const;

export type ReviewEvent = v.InferOutput<(typeof reviewEventSchemas)[number]>;
