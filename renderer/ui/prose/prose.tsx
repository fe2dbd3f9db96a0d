import "./prose.css";
import { createEffect, type JSX } from "solid-js";
import { safeMarkup, type Surroundings } from "./safe-markup";

/** Untrusted markup, drawn safely. A link to a heading scrolls there, and any other goes to `onLink`. */
export function Prose(
  props: Surroundings & { html: string; class?: string; onLink: (address: string) => void },
): JSX.Element {
  let element!: HTMLDivElement;
  createEffect(() => {
    const markup = safeMarkup(props.html, { picture: props.picture, link: props.link });
    // Javadoc mostly starts with bare text, which no selector can tell from starting with a block.
    if (markup.firstChild instanceof HTMLElement) markup.firstChild.classList.add("opening");
    element.replaceChildren(markup);
  });
  const follow = (event: MouseEvent): void => {
    const address = (event.target as Element).closest("a")?.getAttribute("href");
    if (!address) return;
    event.preventDefault();
    if (address.startsWith("#")) scrollToHeading(element, address.slice(1));
    else if (event.button <= 1) props.onLink(address);
  };
  return (
    <div ref={element} class={`prose ${props.class ?? ""}`} onClick={follow} onAuxClick={follow} />
  );
}

export function scrollToHeading(within: Element, anchor: string): void {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  [...within.querySelectorAll("h1, h2, h3, h4, h5, h6")]
    .find(({ textContent }) => letters(textContent) === letters(anchor))
    ?.scrollIntoView();
}
