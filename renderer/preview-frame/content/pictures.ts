import { addressKey, CSS_URL, type Assets } from "../../../shared/preview/program/assets";

const MISSING = "data-preview-missing";
/** A semicolon inside brackets, as in a data URL, ends none. */
const DECLARATION = /(?:\([^()]*\)|[^;])+/g;
const GAP = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" width="100%" height="100%">
    <rect width="100%" height="100%" fill="#888" opacity="0.2"/>
    <text x="50%" y="50%" text-anchor="middle" font-family="sans-serif" font-size="14" fill="#888">Picture not loaded</text>
  </svg>`,
)}`;

/** The repository's pictures. The frame can load nothing, so it is given them as data URLs. */
export class Pictures {
  constructor(
    private readonly urls: Assets["pictures"],
    private readonly onMissing: (address: string) => void,
  ) {}

  at(address: string): string | undefined {
    if (/^(data:image\/|blob:)/i.test(address)) return address;
    const key = addressKey(address);
    return Object.hasOwn(this.urls, key) ? this.urls[key] : undefined;
  }

  /** A background that cannot be had is marked, as it may be all that its element shows. */
  inCss(css: string, isBackground = false): string {
    return css.replace(CSS_URL, (whole, ...groups: (string | undefined)[]) => {
      const address = groups.slice(0, 3).find(Boolean) ?? "";
      if (address.startsWith("#")) return whole;
      const found = this.at(address);
      if (!found) this.onMissing(address);
      const picture = found ?? (isBackground && GAP);
      return picture ? `url(${JSON.stringify(picture)})` : "none";
    });
  }

  /** For a whole style attribute, in which only some declarations set a background. */
  inStyle(css: string): string {
    return css.replace(DECLARATION, (each) => this.inCss(each, /^\s*background/i.test(each)));
  }

  /** A picture that the repository does not hold leaves a marked gap. */
  showIn(image: Element, address: string | null): void {
    const picture = address ? this.at(address) : undefined;
    const missing = Boolean(address) && !picture;
    if (picture) image.setAttribute("src", picture);
    else image.removeAttribute("src");
    if (address && missing) this.onMissing(address);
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
