import type { Card } from "../../../shared/preview/protocol/update";
import cardCss from "./card.css?inline";
import { isCustomTag } from "./safe-content";
import { sheetOf } from "./styles";

const sheet = sheetOf(cardCss);

function explanationOf({ tag, source }: Card): string {
  if (!tag && !source) return "A component of a library, which only Live mode draws.";
  return "Drawn by JavaScript that is not running.";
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
export function cardHost({ tag }: Card): HTMLElement {
  const own = tag !== null && isCustomTag(tag) && !customElements.get(tag);
  return document.createElement(own ? tag : "preview-card");
}

export interface CardContent {
  /** The simple name of the Java class. */
  type: string;
  card: Card;
  /** Why it is a card, if there is more to say than usual. */
  explanation?: string;
  onSource: () => void;
}

function nameOf({ type, card, onSource }: CardContent): HTMLElement {
  if (!card.source) return make("span", "name", type);
  const button = make("button", "name", type);
  button.title = `Show the source of ${type}`;
  button.addEventListener("click", (event) => {
    event.stopPropagation();
    onSource();
  });
  return button;
}

/** Makes `host` stand for a component that the preview cannot draw. Its children show inside. */
export function drawCard(host: HTMLElement, content: CardContent): void {
  const { card, explanation = explanationOf(card) } = content;
  const { height } = host.style;
  const roomy = /%|vh/.test(height) || Number.parseFloat(height) >= 200;
  const settings = card.settings.map(({ name, value, written }) =>
    make("div", "", make("dt", "", name), " ", make("dd", written ? "written" : "", value)),
  );
  // A card has none of the slots of the element that it stands for.
  const children = [...host.childNodes].filter(
    (child): child is Element | Text =>
      child instanceof Text || (child instanceof Element && !isBare(child)),
  );
  const slot = make("slot", "");
  const body = make(
    "div",
    roomy ? "card roomy" : "card",
    make("header", "", nameOf(content), card.tag ? make("code", "", `<${card.tag}>`) : ""),
    roomy || !card.source || content.explanation ? make("p", "", explanation) : "",
    settings.length > 0 ? make("dl", "", ...settings) : "",
    children.length > 0 ? slot : "",
  );
  body.title = explanation;
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open", slotAssignment: "manual" });
  root.adoptedStyleSheets = [sheet];
  root.replaceChildren(body);
  slot.assign(...children);
}

/** A card inside a card is left out if it has only its name to tell. */
function isBare({ shadowRoot }: Element): boolean {
  return shadowRoot?.adoptedStyleSheets[0] === sheet && !shadowRoot.querySelector("dl, slot");
}
