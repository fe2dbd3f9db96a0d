import type { Card, PreviewNode } from "../../shared/preview/types";
import cardCss from "./card.css?inline";
import { tell } from "./parent";
import { sheetOf } from "./styles";

const sheet = sheetOf(cardCss);

function explanationOf({ tag, source }: Card): string {
  if (tag === "iframe") return "A page of its own, which only Live mode loads.";
  if (!tag && !source) return "A component of a library, which only Live mode draws.";
  return "Drawn by JavaScript, which only Live mode runs.";
}

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...content);
  return element;
}

/** With the component's own tag where that is safe, so that the demo's CSS gives it its size. */
function hostFor(tag: string | null): HTMLElement {
  const own = tag !== null && /^[a-z][a-z\d]*-[a-z\d-]+$/.test(tag) && !customElements.get(tag);
  // These few names with a hyphen belong to SVG and MathML.
  const reserved = /^(annotation-xml|color-profile|font-face|missing-glyph)/.test(tag ?? "");
  return document.createElement(own && !reserved ? tag : "preview-card");
}

function nameOf(type: string, { source }: Card): HTMLElement {
  if (!source) return make("span", "name", type);
  const button = make("button", "name", type);
  button.title = `Show the source of ${type}`;
  button.addEventListener("click", (event) => {
    event.stopPropagation();
    const ranges = [{ from: source.line, to: source.line }];
    tell({ kind: "highlight", target: { path: source.path, ranges } });
  });
  return button;
}

/** Stands for a component that the preview cannot draw. Its children show inside it. */
export function cardElement({ type, style, children, text }: PreviewNode, card: Card): HTMLElement {
  const host = hostFor(card.tag);
  const height = style?.height ?? "";
  const roomy = /%|vh/.test(height) || Number.parseFloat(height) >= 200;
  const settings = card.settings.map(({ name, value, written }) =>
    make("div", "", make("dt", "", name), " ", make("dd", written ? "written" : "", value)),
  );
  const body = make(
    "div",
    roomy ? "card roomy" : "card",
    make("header", "", nameOf(type, card), card.tag ? make("code", "", `<${card.tag}>`) : ""),
    roomy || !card.source ? make("p", "", explanationOf(card)) : "",
    settings.length > 0 ? make("dl", "", ...settings) : "",
    children.length > 0 || text ? make("slot", "") : "",
  );
  body.title = explanationOf(card);
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  root.append(body);
  return host;
}
