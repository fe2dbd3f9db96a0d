import { addressKey, CSS_URL, type Assets } from "../../../shared/preview/program/assets";

const MISSING = "data-preview-missing";

/** The repository's pictures. The frame can load nothing, so it is given them as data URLs. */
export class Pictures {
  constructor(private readonly urls: Assets["pictures"]) {}

  at(address: string): string | undefined {
    if (/^(data:image\/|blob:)/i.test(address)) return address;
    const key = addressKey(address);
    return Object.hasOwn(this.urls, key) ? this.urls[key] : undefined;
  }

  inCss(css: string): string {
    return css.replace(CSS_URL, (whole, ...groups: (string | undefined)[]) => {
      const address = groups.slice(0, 3).find(Boolean) ?? "";
      const picture = this.at(address);
      if (address.startsWith("#")) return whole;
      return picture ? `url(${JSON.stringify(picture)})` : "none";
    });
  }

  /** A picture that the repository does not hold leaves a marked gap. */
  showIn(image: Element, address: string | null): void {
    const picture = address ? this.at(address) : undefined;
    const missing = Boolean(address) && !picture;
    if (picture) image.setAttribute("src", picture);
    else image.removeAttribute("src");
    if (missing) image.setAttribute("title", `Not loaded: ${address}`);
    else if (image.hasAttribute(MISSING)) image.removeAttribute("title");
    image.toggleAttribute(MISSING, missing);
  }
}

/** Lets the images that components make for themselves name the repository's pictures. */
export function serveImages(pictures: () => Pictures | undefined): void {
  const local = (address: unknown): string => pictures()?.at(String(address)) ?? String(address);
  const { prototype } = HTMLImageElement;
  const source = Object.getOwnPropertyDescriptor(prototype, "src");
  Object.defineProperty(prototype, "src", {
    ...source,
    set(this: HTMLImageElement, address: unknown) {
      source?.set?.call(this, local(address));
    },
  });
  prototype.setAttribute = function (this: HTMLImageElement, name, value): void {
    Element.prototype.setAttribute.call(this, name, name === "src" ? local(value) : value);
  };
}
