import * as v from "valibot";
import { Text } from "../schemas/call";

const Pixels = v.pipe(v.number(), v.finite(), v.minValue(0));

export const RectangleSchema = v.object({ x: Pixels, y: Pixels, width: Pixels, height: Pixels });

const TriggerSchema = v.object({
  ...RectangleSchema.entries,
  on: v.picklist(["hover", "click"]),
  target: v.nullable(Text),
});

/** Sizes are in CSS pixels, whatever the image's own resolution. */
export const PictureSchema = v.object({
  image: v.pipe(v.string(), v.regex(/^data:image\/(png|jpeg);base64,/)),
  width: v.pipe(Pixels, v.minValue(1)),
  height: v.pipe(Pixels, v.minValue(1)),
  triggers: v.array(TriggerSchema),
});

export type Rectangle = v.InferOutput<typeof RectangleSchema>;
export type Trigger = v.InferOutput<typeof TriggerSchema>;
export type Picture = v.InferOutput<typeof PictureSchema>;

/** Holds no local path and no server address, as it goes into exports. */
export interface Snapshot {
  light: Picture;
  dark: Picture;
  /** Milliseconds since 1970. */
  takenAt: number;
  commit: string | null;
  /** Taken from a server that the app did not build, which may have run other code than `commit`. */
  attached: boolean;
  sourceChanged: boolean;
}
