import type { Cell, Drawing } from "../../../../shared/preview/protocol/rows";
import type { Connector, Frame } from "../../contract/connector";
import { page } from "../page";
import { CellPainter, type Model } from "./cells";

const prefixes = new WeakMap<object, string>();

/**
 * Gives an add-on's element the function that draws a renderer's items, or with no drawing takes it
 * away. An item's entries for this renderer start with `prefix`, which also names its server method.
 */
function setRenderer(
  frame: Frame,
  element: Element | null,
  name: string,
  prefix: string,
  drawing: Drawing | "cells",
): void {
  // Without the add-on's scripts nothing would call it, and the repository chooses the name.
  if (!element || !frame.scripts) return;
  if (!drawing) {
    const isOwn = prefixes.get(Object(Reflect.get(element, name)) as object) === prefix;
    if (isOwn) Reflect.set(element, name, undefined);
    return;
  }
  const painter = new CellPainter(frame, prefix);
  if (drawing !== "cells") painter.use(drawing);
  const renderer = (root: Element, _: unknown, model: Model): void => {
    const entries = Object.entries(model.item)
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, value]) => [key.slice(prefix.length), value] as const);
    const item = Object.fromEntries(entries);
    painter.paint(root, drawing === "cells" ? (item.cell as Cell) : { item }, model);
  };
  prefixes.set(renderer, prefix);
  Reflect.set(element, name, renderer);
}

/** An add-on's element has no connector, so the page's takes the call for it. */
export const pageWithRenderers: Connector = (body, frame) => {
  const connection = page(body, frame) ?? {};
  const calls = { ...connection.calls, setRenderer: setRenderer.bind(null, frame) };
  return { ...connection, calls };
};
