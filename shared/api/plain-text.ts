import { parseFragment, type DefaultTreeAdapterTypes as Html } from "parse5";
import type { Doc } from "./types";

const BLOCKS = /^(p|br|li|ul|ol|pre|div|tr|h[1-6])$/;

function textOf(node: Html.Node, isPreformatted = false): string {
  if ("value" in node) return isPreformatted ? node.value : node.value.replace(/\s+/g, " ");
  if (!("childNodes" in node) || /^(script|style)$/.test(node.nodeName)) return "";
  const keeps = isPreformatted || node.nodeName === "pre";
  const text = node.childNodes.map((child) => textOf(child, keeps)).join("");
  return BLOCKS.test(node.nodeName) ? `\n${text.trim()}\n` : text;
}

function plain(html: string): string {
  return textOf(parseFragment(html))
    .replace(/ ?\n( ?\n)*/g, "\n")
    .trim();
}

/** A comment with no markup: its description, and then a line for each of its tags. */
export function plainText(doc: Doc | null): string {
  const tags = (doc?.tags ?? []).map(({ name, subject, html }) =>
    [`@${name}`, subject, plain(html)].filter(Boolean).join(" "),
  );
  return [plain(doc?.html ?? ""), ...tags].filter(Boolean).join("\n");
}
