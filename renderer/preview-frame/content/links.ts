import { MOST_DOWNLOAD_BYTES } from "../../../shared/preview/messages/frame-messages";
import { tell, tellProblem } from "../events/parent";
import { LINK_ADDRESS } from "./safe-content";

/** A script may revoke the address as soon as it has clicked, so this asks for it at once. */
async function offerFile(address: string, name: string): Promise<void> {
  // oxlint-disable-next-line no-restricted-globals -- The address is in memory.
  const bytes = new Uint8Array(await (await fetch(address)).arrayBuffer());
  if (bytes.length > MOST_DOWNLOAD_BYTES)
    tell({ kind: "ruled-out", message: `${name} is too large for Preview to offer.` });
  else tell({ kind: "download", name, bytes });
}

/** No link may take the frame anywhere. Java decides what one means, unless it holds a file itself. */
export function catchLinks(onFollow: (link: Element, address: string) => void): void {
  const follow = (link: Element, address: string): void => {
    const name = link.getAttribute("download")?.slice(0, 200) || "download";
    if (/^(data|blob):/i.test(address)) offerFile(address, name).catch(tellProblem);
    // After the link's own listeners.
    else if (!/^(#|javascript:)/i.test(address))
      setTimeout(() => onFollow(link, address.slice(0, 2000)));
  };
  const addressOf = (link: Element): string =>
    link.getAttribute(LINK_ADDRESS) ?? link.getAttribute("href") ?? "";
  const onEvent = (event: Event): void => {
    const link = event
      .composedPath()
      .find((target): target is Element => target instanceof Element && target.matches("a[href]"));
    if (!link) return;
    event.preventDefault();
    if (event.type === "click") follow(link, addressOf(link));
  };
  for (const type of ["click", "auxclick", "dragstart"])
    window.addEventListener(type, onEvent, true);

  // Scripts start a download by clicking a link that is not in the page, where no listener hears it.
  for (const method of ["click", "dispatchEvent"] as const)
    Reflect.set(HTMLAnchorElement.prototype, method, function (this: Element, ...args: [Event?]) {
      if (!this.isConnected) this.addEventListener("click", onEvent, { once: true });
      return Reflect.apply(Reflect.get(HTMLElement.prototype, method), this, args) as unknown;
    });
  window.open = (address) => {
    follow(document.body, String(address ?? "#"));
    return null;
  };
}
