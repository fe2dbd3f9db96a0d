import * as path from "node:path";
import * as v from "valibot";
import { PlaceSchema } from "../../shared/places/place";
import { JsonStore } from "./json-store";

const schema = v.looseObject({
  place: v.nullable(PlaceSchema),
  bounds: v.nullable(
    v.object({ x: v.number(), y: v.number(), width: v.number(), height: v.number() }),
  ),
  maximized: v.boolean(),
});

export type WindowState = v.InferOutput<typeof schema>;

/** Where the reader was. It changes with every scroll, so it is kept apart from the library. */
export function openWindowState(
  home: string,
  report: (message: string) => void,
): JsonStore<WindowState> {
  const empty = (): WindowState => ({ place: null, bounds: null, maximized: false });
  return new JsonStore(path.join(home, "window.json"), { version: 1, schema, empty }, report);
}
