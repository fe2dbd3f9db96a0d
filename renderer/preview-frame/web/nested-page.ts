import { destinationOf, WEB_ORIGIN } from "../../../shared/preview/messages/addresses";
import { tell } from "../events/parent";
import { during } from "./activity";
import { serveMarkup } from "./elements";
import { textAt } from "./server";

const TAG = "preview-page";
const BLANK = /^(about:blank|javascript:|$)/i;
/** A page's events do not reach the page around it. */
const OWN_EVENTS = `beforeinput click compositionend compositionstart contextmenu copy cut dblclick
  dragover dragstart drop focusin focusout input keydown keypress keyup mousedown mousemove mouseup
  paste pointerdown pointerup`.split(/\s+/);
const STYLE = `:host { display: inline-block; width: 300px; height: 150px; contain: strict; }
  :where(html) { all: initial; display: block; height: 100%; overflow: auto; }`;

/** `real`, but for what `own` has. What a script adds stays with the stand-in. */
function standIn<Real extends object>(real: Real, own: object): Real {
  return new Proxy(own, {
    getPrototypeOf: () => Object.getPrototypeOf(real) as object,
    has: (_, key) => Object.hasOwn(own, key) || key in real,
    get(_, key): unknown {
      if (Object.hasOwn(own, key)) return Reflect.get(own, key);
      const value: unknown = Reflect.get(real, key);
      return typeof value === "function" && !value.prototype ? value.bind(real) : value;
    },
  }) as Real;
}

function boundTo(target: object, names: string): object {
  const method = (name: string): unknown => (Reflect.get(target, name) as () => void).bind(target);
  return Object.fromEntries(names.split(" ").map((name) => [name, method(name)]));
}

let hasPages = false;

/** Editors ask a node for its document, and that for its selection. */
function claimNodes(): void {
  hasPages = true;
  const owner = Object.getOwnPropertyDescriptor(Node.prototype, "ownerDocument");
  Object.defineProperty(Node.prototype, "ownerDocument", {
    get(this: Node): unknown {
      const { host } = this.getRootNode() as Partial<ShadowRoot>;
      return host instanceof NestedPage ? host.contentDocument : owner?.get?.call(this);
    },
  });
}

/**
 * A frame inside a sandbox is foreign to the script that made it, and one that was not would hand
 * back what the sandbox has taken away. So a script's `iframe` is a shadow root that passes for one.
 */
class NestedPage extends HTMLElement {
  static readonly observedAttributes = ["src", "srcdoc", "width", "height"];
  readonly #root = this.attachShadow({ mode: "open" });
  readonly #html = document.createElement("html");
  readonly #head = document.createElement("head");
  readonly #body = document.createElement("body");
  #loads = 0;
  #written = "";
  readonly contentDocument = this.#document();
  readonly contentWindow = this.#window();

  constructor() {
    super();
    if (!hasPages) claimNodes();
    this.#html.append(this.#head, this.#body);
    this.#root.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    this.#root.append(this.#html);
    for (const type of OWN_EVENTS) this.#root.addEventListener(type, (e) => e.stopPropagation());
  }

  connectedCallback(): void {
    const message = "A frame that a script makes is drawn as a part of the demo's own page.";
    tell({ kind: "assumed", message });
    void during(this.#load());
  }

  attributeChangedCallback(name: string, _: unknown, value: string | null): void {
    if (!name.startsWith("src"))
      this.style.setProperty(name, value?.replace(/^\d+$/, "$&px") ?? "");
    else if (this.isConnected) void during(this.#load());
  }

  async #load(): Promise<void> {
    const load = ++this.#loads;
    const [markup, src] = [this.getAttribute("srcdoc"), this.getAttribute("src") ?? ""];
    const hasAddress = markup === null && !BLANK.test(src);
    const text = hasAddress ? await textAt(src, "page") : markup;
    await new Promise((resolve) => setTimeout(resolve));
    if (load !== this.#loads) return;
    const { kind, url } = destinationOf(src);
    if (text !== null) this.#show(text, hasAddress && kind === "served" ? url : undefined);
    this.toggleAttribute("data-preview-missing", hasAddress && text === null);
    this.dispatchEvent(new Event("load"));
  }

  #show(markup: string, base?: string): void {
    const page = new DOMParser().parseFromString(markup, "text/html");
    if (page.scripts.length > 0) {
      const message = "The scripts of a page inside a frame cannot run in Preview's sandbox.";
      tell({ kind: "ruled-out", message });
    }
    for (const each of page.querySelectorAll("script, base, meta")) each.remove();
    serveMarkup(page.querySelectorAll("*"), base);
    this.#head.replaceChildren(...page.head.childNodes);
    this.#body.replaceChildren(...page.body.childNodes);
    for (const { name, value } of page.body.attributes) this.#body.setAttribute(name, value);
  }

  #selection = (): Selection | null =>
    (this.#root as Partial<Pick<Document, "getSelection">>).getSelection?.() ?? getSelection();

  #document(): Document {
    const [root, html, body] = [this.#root, this.#html, this.#body];
    const listen =
      (method: "addEventListener" | "removeEventListener") =>
      (...args: [string, EventListener, AddEventListenerOptions?]) =>
        (args[0] === "selectionchange" ? document : root)[method](...args);
    const own = {
      ...boundTo(root, "getElementById querySelector querySelectorAll dispatchEvent contains"),
      ...boundTo(html, "getElementsByTagName getElementsByClassName"),
      documentElement: html,
      scrollingElement: html,
      head: this.#head,
      body,
      getSelection: () => this.#selection(),
      hasFocus: () => root.activeElement !== null,
      addEventListener: listen("addEventListener"),
      removeEventListener: listen("removeEventListener"),
      open: () => (this.#written = ""),
      write: (markup: string) => this.#show((this.#written += markup)),
      close: () => setTimeout(() => this.dispatchEvent(new Event("load"))),
    };
    Object.defineProperties(own, {
      defaultView: { get: () => this.contentWindow },
      activeElement: { get: () => root.activeElement ?? body },
      styleSheets: { get: () => root.styleSheets },
      designMode: {
        get: () => (body.isContentEditable ? "on" : "off"),
        set(mode: string) {
          body.contentEditable = String(/^on$/i.test(mode));
        },
      },
    });
    return standIn(document, own);
  }

  #window(): Window {
    const html = this.#html;
    const own = {
      ...boundTo(this.#root, "addEventListener removeEventListener dispatchEvent"),
      ...boundTo(html, "scroll scrollTo scrollBy"),
      document: this.contentDocument,
      frameElement: this,
      parent: window,
      location: new URL(WEB_ORIGIN),
      getSelection: () => this.#selection(),
      focus: () => this.#root.activeElement ?? this.#body.focus(),
      postMessage: () => {},
    };
    return standIn(
      window,
      Object.defineProperties(own, {
        innerWidth: { get: () => html.clientWidth },
        innerHeight: { get: () => html.clientHeight },
      }),
    );
  }
}

export function serveNestedPages(): void {
  for (const name of NestedPage.observedAttributes)
    Object.defineProperty(NestedPage.prototype, name, {
      get(this: Element) {
        return this.getAttribute(name) ?? "";
      },
      set(this: Element, value: string) {
        this.setAttribute(name, value);
      },
    });
  customElements.define(TAG, NestedPage);
  // oxlint-disable-next-line typescript/no-deprecated -- Only its form for old tags is.
  const create = document.createElement.bind(document);
  Reflect.set(document, "createElement", (tag: string, options?: ElementCreationOptions) =>
    create(/^iframe$/i.test(tag) ? TAG : tag, options),
  );
}
