import type { Location } from "../../errors/problem";
import { BODY } from "../../preview/protocol/update";
import type { ElementTree, TreeElement } from "./element-tree";

const LONGEST_LABEL = 40;

/** A component that a note can be about, at the line that makes it. */
export interface Component extends Location {
  id: number;
  /** Such as `Button “Save”`. */
  name: string;
}

/** The components that the repository's own code made, in the order of the page. */
export function componentsOf(tree: ElementTree, parent = tree.elements.get(BODY)): Component[] {
  return (parent ? tree.childrenOf(parent) : []).flatMap((element) => {
    const { id, create, lines: [made] = [] } = element;
    const line = made?.ranges[0]?.from;
    const inner = componentsOf(tree, element);
    if (!made || !line || !create?.type || create.tag.startsWith("#")) return inner;
    return [
      { id, path: made.path, line, name: nameOf(create.type, labelOf(tree, element)) },
      ...inner,
    ];
  });
}

export function nameOf(type: string, label: string): string {
  const short = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
  return short === "" ? type : `${type} “${short}”`;
}

function labelOf(tree: ElementTree, element: TreeElement): string {
  const label = element.properties?.label;
  return (typeof label === "string" ? label : tree.textOf(element)).trim();
}
