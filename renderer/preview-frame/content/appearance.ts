import { serveMarkup } from "../web/elements";
import { showSource, showSources, showStylePictures } from "./pictures";
import { isSafeAttribute, isSafeProperty, sanitised, setLink, showsMedia } from "./safe-content";

function hasStyle(element: Element): element is HTMLElement | SVGElement {
  return element instanceof HTMLElement || element instanceof SVGElement;
}

/** Sets what Java says on an element, as far as it is safe. */
export class Appearance {
  constructor(private readonly scripts: boolean) {}

  /** `before` is what Java last set it to. */
  attribute(element: Element, name: string, value: string | null, before: string | null): void {
    if (this.address(element, name, value)) return;
    if (name === "class") {
      // A component may have given itself classes too.
      element.classList.remove(...(before?.match(/\S+/g) ?? []));
      element.classList.add(...(value?.match(/\S+/g) ?? []));
    } else if (value === null) element.removeAttribute(name);
    else if (
      /^(?!data-preview)[a-z_][\w:.-]*$/i.test(name) &&
      (this.scripts || isSafeAttribute(name))
    )
      element.setAttribute(name, value);
    if (name === "style" && value?.includes("url(") && hasStyle(element))
      showStylePictures(element);
  }

  property(element: Element, name: string, value: unknown): void {
    if (this.address(element, name, typeof value === "string" ? value : null)) return;
    if (name === "innerHTML") this.markup(element, typeof value === "string" ? value : "");
    else if (this.scripts || isSafeProperty(element, name)) Reflect.set(element, name, value);
  }

  style(element: Element, name: string, value: string | null): void {
    if (!hasStyle(element)) return;
    const [plain = "", important] = (value ?? "").split(/!\s*important/i);
    element.style.setProperty(name, plain, important === undefined ? "" : "important");
    if (plain.includes("url(")) showStylePictures(element);
  }

  private markup(element: Element, html: string): void {
    if (!this.scripts) return element.replaceChildren(showSources(sanitised(html)));
    element.innerHTML = html;
    for (const image of element.querySelectorAll("img"))
      showSource(image, image.getAttribute("src"));
    serveMarkup(element.querySelectorAll("*"));
  }

  /** False if this is no address that the element would load or follow. */
  private address(element: Element, name: string, value: string | null): boolean {
    const use = `${element.localName} ${name}`;
    if (use === "a href") setLink(element, value);
    else if (name === "src" && showsMedia(element)) showSource(element, value);
    else if (use === "video poster") element.setAttribute(name, value ?? "");
    else if (use === "vaadin-icon src") {
      // The icon would put the file's markup in the page uncleaned.
      const mask = value && `url(${JSON.stringify(value)}) center / contain no-repeat`;
      this.style(element, "mask", mask);
      this.style(element, "background", mask && "currentColor");
    } else return false;
    return true;
  }
}
