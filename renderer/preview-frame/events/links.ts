import { LINK_ADDRESS } from "../content/safe-content";

/** No link may take the frame anywhere. Java decides what a click on one means. */
export function catchLinks(onClick: (link: Element, address: string) => void): void {
  const follow = (event: Event): void => {
    const link = event
      .composedPath()
      .find((target): target is Element => target instanceof Element && target.matches("a[href]"));
    if (!link) return;
    event.preventDefault();
    const address = link.getAttribute(LINK_ADDRESS) ?? link.getAttribute("href") ?? "";
    if (event.type !== "click" || /^(#|javascript:)/i.test(address)) return;
    // After the link's own listeners.
    setTimeout(() => onClick(link, address.slice(0, 2000)));
  };
  for (const type of ["click", "auxclick", "dragstart"])
    window.addEventListener(type, follow, true);
}
