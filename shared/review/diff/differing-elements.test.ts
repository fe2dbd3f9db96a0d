import { expect, test } from "vitest";
import type { NodeChange } from "../../preview/protocol/update";
import { componentsOf } from "./components";
import { differingElements } from "./differing-elements";
import { ElementTree } from "./element-tree";

/** A view of buttons. The first has the id `first`, and each one's text has the id after it. */
function viewOf(first: number, ...texts: string[]) {
  const buttons = texts.flatMap((text, index): NodeChange[] => {
    const id = first + 2 * index;
    const lines = [{ path: "A.java", ranges: [{ from: id, to: id }] }];
    return [
      {
        id,
        create: { tag: "vaadin-button", type: "Button" },
        children: [id + 1],
        lines,
        properties: { target: { "@node": id } },
      },
      { id: id + 1, create: { tag: "#text", type: "" }, text },
    ];
  });
  const view = {
    id: 1,
    create: { tag: "div", type: "View" },
    children: texts.map((_, index) => first + 2 * index),
  };
  const tree = new ElementTree();
  tree.take({ nodes: [{ id: 0, children: [1] }, view, ...buttons], removed: [], calls: [] });
  return tree;
}

test("ids and lines are no difference, and a new element does not shift the others", () => {
  expect(differingElements(viewOf(10, "a", "b"), viewOf(20, "a", "b"))).toEqual({
    base: [],
    head: [],
  });
  expect(differingElements(viewOf(10, "a", "b"), viewOf(20, "new", "a", "b"))).toEqual({
    base: [],
    head: [20],
  });
  expect(differingElements(viewOf(10, "a", "b", "c"), viewOf(20, "a", "B", "c"))).toEqual({
    base: [12],
    head: [22],
  });
});

test("a later change makes a difference, and taking it back ends that", () => {
  const [base, head] = [viewOf(10, "a"), viewOf(20, "a")];
  const theme = (value: string | null) =>
    head.take({ nodes: [{ id: 20, attributes: { theme: value } }], removed: [], calls: [] });
  theme("primary");
  expect(differingElements(base, head)).toEqual({ base: [10], head: [20] });
  theme(null);
  expect(differingElements(base, head)).toEqual({ base: [], head: [] });
});

test("components are named by their type and text", () => {
  expect(componentsOf(viewOf(10, "Save"))).toEqual([
    { id: 10, path: "A.java", line: 10, name: "Button “Save”" },
  ]);
});
