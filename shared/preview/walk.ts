import type { PreviewNode } from "./types";

/** Every node of a tree, parents first. */
export function allNodes(root: PreviewNode): PreviewNode[] {
  const nodes: PreviewNode[] = [];
  const visit = (node: PreviewNode): void => {
    nodes.push(node);
    node.children.forEach(visit);
  };
  visit(root);
  return nodes;
}
