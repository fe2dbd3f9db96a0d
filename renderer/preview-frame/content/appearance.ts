import type { Pictures } from "./pictures";
import { isSafeAttribute, isSafeProperty, sanitised, setLink } from "./safe-content";

const NAMES_PICTURE = /src|img|image|picture|photo|url|icon|logo|poster|background/i;

/** Sets what Java says on an element, as far as it is safe, and with the repository's pictures. */
export class Appearance {
  constructor(
    private readonly pictures: Pictures,
    private readonly scripts: boolean,
  ) {}

  /** `before` is what Java last set it to. */
  attribute(element: Element, name: string, value: string | null, before: string | null): void {
    if (this.address(element, name, value)) return;
    if (name === "class") {
      // A component may have given itself classes too.
      element.classList.remove(...(before?.match(/\S+/g) ?? []));
      element.classList.add(...(value?.match(/\S+/g) ?? []));
    } else if (value === null) element.removeAttribute(name);
    else if (name === "style") element.setAttribute(name, this.pictures.inStyle(value));
    else if (
      /^(?!data-preview)[a-z_][\w:.-]*$/i.test(name) &&
      (this.scripts || isSafeAttribute(name))
    )
      element.setAttribute(name, this.local(element, name, value));
  }

  property(element: Element, name: string, value: unknown): void {
    if (this.address(element, name, typeof value === "string" ? value : null)) return;
    if (name === "innerHTML") this.markup(element, typeof value === "string" ? value : "");
    else if (this.scripts || isSafeProperty(element, name))
      Reflect.set(
        element,
        name,
        typeof value === "string" ? this.local(element, name, value) : value,
      );
  }

  style(element: Element, name: string, value: string | null): void {
    if (!(element instanceof HTMLElement || element instanceof SVGElement)) return;
    const css = this.pictures.inCss(value ?? "", name.startsWith("background"));
    const [plain = "", important] = css.split(/!\s*important/i);
    element.style.setProperty(name, plain, important === undefined ? "" : "important");
  }

  private markup(element: Element, html: string): void {
    if (!this.scripts) return element.replaceChildren(sanitised(html, this.pictures));
    element.innerHTML = html;
    for (const image of element.querySelectorAll("img"))
      this.pictures.showIn(image, image.getAttribute("src"));
  }

  private local({ localName }: Element, name: string, value: string): string {
    const mayBe = localName.includes("-") && NAMES_PICTURE.test(name);
    return (mayBe && this.pictures.at(value)) || value;
  }

  /** False if this is no address that the element would load or follow. */
  private address(element: Element, name: string, value: string | null): boolean {
    const use = `${element.localName} ${name}`;
    if (use === "a href") setLink(element, value);
    else if (use === "img src") this.pictures.showIn(element, value);
    else if (use === "vaadin-avatar img")
      Reflect.set(element, name, (value && this.pictures.at(value)) ?? undefined);
    else if (use === "vaadin-icon src") {
      // The icon would fetch it, which the frame cannot do.
      const picture = value && this.pictures.at(value);
      const mask = picture ? `url(${JSON.stringify(picture)}) center / contain no-repeat` : null;
      this.style(element, "mask", mask);
      this.style(element, "background", mask && "currentColor");
    } else return false;
    return true;
  }
}
