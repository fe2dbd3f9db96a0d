import { expect, test } from "vitest";
import { firstStateOf } from "../preview/player/testing/play";
import { clickHints } from "./click-hints";

test("a hint tells its component from others by tag, text and position", async () => {
  const root = await firstStateOf(`
    Button save = new Button("Save all");
    Button second = new Button("Cancel");
    Span hovered = new Span("Hover");
    SourceCodeViewer.highlightOnClick(save, "save");
    SourceCodeViewer.highlightOnClick(second, "Other.java#cancel");
    SourceCodeViewer.highlightOnHover(hovered, "hover");
    add(new Button("Cancel"), save, second, hovered);`);
  expect(clickHints(root)).toEqual([
    { target: "save", tag: "vaadin-button", text: "Saveall", nth: 0 },
    { target: "Other.java#cancel", tag: "vaadin-button", text: "Cancel", nth: 1 },
  ]);
});
