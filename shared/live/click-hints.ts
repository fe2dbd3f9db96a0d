import type { PreviewNode } from "../preview/protocol/tree";
import type { ClickHint } from "./page-protocol";

function flatten(node: PreviewNode): PreviewNode[] {
  return [node, ...node.children.flatMap(flatten)];
}

/** Without white space, which differs between a preview and a page. */
function textOf(node: PreviewNode): string {
  const parts = flatten(node).map(({ tag, text }) => (tag === "#html" ? "" : text));
  return parts.join("").replace(/\s/g, "");
}

function tagOf(node: PreviewNode): string {
  return node.card?.tag ?? node.tag;
}

/** Describes the components of a preview whose click highlights something. */
export function clickHints(root: PreviewNode): ClickHint[] {
  const nodes = flatten(root);
  return nodes.flatMap((node) => {
    const click = node.triggers?.findLast(({ on }) => on === "click");
    if (!click) return [];
    const [tag, text] = [tagOf(node), textOf(node)];
    const alike = nodes.filter((other) => tagOf(other) === tag && textOf(other) === text);
    return [{ target: click.target, tag, text, nth: alike.indexOf(node) }];
  });
}
