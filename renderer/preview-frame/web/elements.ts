import { destinationOf } from "../../../shared/preview/messages/addresses";
import type { Use } from "../../../shared/preview/messages/frame-messages";
import { during } from "./activity";
import { loadable } from "./css";
import { refuse } from "./server";

/** Loads what an element names. `isCurrent` turns false once the element has another address. */
export type Load = (element: never, address: string, isCurrent: () => boolean) => Promise<unknown>;

interface Named {
  address: string;
  loading: Promise<unknown> | undefined;
}

const named = { src: new WeakMap<Element, Named>(), other: new WeakMap<Element, Named>() };
const loaders = new Map<string, { name: string; load: Load }[]>();

const namedBy = (name: string): WeakMap<Element, Named> => named[name === "src" ? name : "other"];

/** Past the hooks of this file. */
export function setNatively(element: Element, name: string, value: string): void {
  Element.prototype.setAttribute.call(element, name, value);
}

/** Ends when the element has its source: with false if that could not be had. */
export async function hasSource(element: Element): Promise<boolean> {
  return (await named.src.get(element)?.loading) !== false;
}

function setAddress(element: Element, name: string, address: string, load: Load): void {
  const state: Named = { address, loading: undefined };
  const isCurrent = (): boolean => namedBy(name).get(element) === state;
  namedBy(name).set(element, state);
  const isAtHand = /^(data:|blob:|#|$)/i.test(address) && element.localName !== "script";
  if (isAtHand) return setNatively(element, name, address);
  state.loading = during(load(element as never, address, isCurrent)).finally(
    () => (state.loading = undefined),
  );
}

/** From now on `load` gets the addresses that are set as this attribute or property of these tags. */
export function intercept(prototype: Element, tags: string, name: string, load: Load): void {
  for (const tag of tags.split(" "))
    loaders.set(tag, [...(loaders.get(tag) ?? []), { name, load }]);
  const property = Object.getOwnPropertyDescriptor(prototype, name);
  if (property?.set)
    Object.defineProperty(prototype, name, {
      ...property,
      get(this: Element): unknown {
        const { address } = namedBy(name).get(this) ?? {};
        return address ? destinationOf(address).url : property.get?.call(this);
      },
      set(this: Element, address: unknown) {
        setAddress(this, name, String(address), load);
      },
    });
  // oxlint-disable-next-line typescript/unbound-method -- Each is called with its element below.
  const { getAttribute, setAttribute, setAttributeNS, removeAttribute } = prototype;
  Object.assign(prototype, {
    getAttribute(this: Element, key: string) {
      return (key === name && namedBy(name).get(this)?.address) || getAttribute.call(this, key);
    },
    setAttribute(this: Element, key: string, value: unknown) {
      if (key === name) setAddress(this, name, String(value), load);
      else setAttribute.call(this, key, value as string);
    },
    setAttributeNS(this: Element, space: string | null, key: string, value: unknown) {
      if (key.split(":").at(-1) === name) setAddress(this, name, String(value), load);
      else setAttributeNS.call(this, space, key, value as string);
    },
    removeAttribute(this: Element, key: string) {
      if (key === name) namedBy(name).delete(this);
      removeAttribute.call(this, key);
    },
  });
}

/** Takes over the addresses that the parser has set, which no hook sees. Gives their whole forms. */
export function serveMarkup(elements: Iterable<Element>, base?: string): string[] {
  const taken: string[] = [];
  for (const element of elements) {
    // A browser runs no script that comes as markup either.
    if (element.localName === "script") continue;
    const [smallest] = element.getAttribute("srcset")?.match(/[^\s,]\S*[^\s,]/) ?? [];
    if (smallest !== undefined && !smallest.startsWith("data:")) {
      element.removeAttribute("srcset");
      if (element.localName === "img" && !element.hasAttribute("src"))
        setNatively(element, "src", smallest);
    }
    for (const { name, load } of loaders.get(element.localName) ?? []) {
      const written = element.getAttributeNode(name) ?? element.getAttributeNode(`xlink:${name}`);
      if (!written || namedBy(name).has(element) || /^(data:|blob:|#|$)/i.test(written.value))
        continue;
      const { url } = destinationOf(element.removeAttributeNode(written).value, base);
      setAddress(element, name, url, load);
      taken.push(url);
    }
  }
  return taken;
}

function source(name: string, use: Use): Load {
  return async (element: Element, address, isCurrent) => {
    const found = await loadable(address, use);
    if (!isCurrent()) return true;
    if (found?.startsWith("https:"))
      element.addEventListener("error", () => isCurrent() && refuse(found, use, "failed"));
    // An empty file fails as a missing one would.
    setNatively(element, name, found ?? (use === "style" ? "" : "data:,"));
    if (!found && use === "style") element.dispatchEvent(new Event("error"));
    const { parentElement: player } = element;
    if (element instanceof HTMLSourceElement && player instanceof HTMLMediaElement) player.load();
    return found !== null;
  };
}

/** Of links, only a style sheet has any use here. Its `rel` may be set after its address. */
const link: Load = async (element: HTMLLinkElement, address, isCurrent) => {
  await Promise.resolve();
  if (element.relList.contains("stylesheet"))
    return source("href", "style")(element as never, address, isCurrent);
  return /preload/.test(element.rel) && element.dispatchEvent(new Event("load"));
};

function waitForSource(prototype: Element, method: string): void {
  const native = Reflect.get(prototype, method) as (this: Element) => Promise<void>;
  Reflect.set(prototype, method, function (this: Element) {
    const { loading } = named.src.get(this) ?? {};
    return loading ? loading.then(() => native.call(this)) : native.call(this);
  });
}

/** Lets pictures, media and style sheets come from the web root and from allowed hosts. */
export function serveElements(): void {
  const image = HTMLImageElement.prototype;
  intercept(image, "img", "src", source("src", "picture"));
  intercept(SVGImageElement.prototype, "image", "href", source("href", "picture"));
  intercept(HTMLMediaElement.prototype, "audio video", "src", source("src", "media"));
  intercept(HTMLVideoElement.prototype, "video", "poster", source("poster", "picture"));
  intercept(HTMLSourceElement.prototype, "source", "src", source("src", "media"));
  intercept(HTMLTrackElement.prototype, "track", "src", source("src", "media"));
  intercept(HTMLLinkElement.prototype, "link", "href", link);
  waitForSource(image, "decode");
  waitForSource(HTMLMediaElement.prototype, "play");
  const complete = Object.getOwnPropertyDescriptor(image, "complete");
  Object.defineProperty(image, "complete", {
    get(this: Element): unknown {
      return !named.src.get(this)?.loading && complete?.get?.call(this);
    },
  });
  window.Audio = new Proxy(Audio, {
    construct: (Native, [src]: [string?]) => Object.assign(new Native(), src && { src }),
  });
}
