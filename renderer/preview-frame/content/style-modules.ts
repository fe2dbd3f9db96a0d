import type { Stylesheet } from "../../../shared/preview/program/assets";

interface Registry {
  import?: (id: string) => Element | null | undefined;
}

function moduleNamed(id: string): Element | null {
  const polymer = customElements.get("dom-module") as Registry | undefined;
  return polymer?.import?.(id) ?? document.querySelector(`dom-module#${CSS.escape(id)}`);
}

function cssOf(module: Element | null, seen: Set<Element>): string {
  if (!module || seen.has(module)) return "";
  seen.add(module);
  return [...(module.querySelector("template")?.content.querySelectorAll("style") ?? [])]
    .flatMap((style) => [
      ...(style.getAttribute("include")?.match(/\S+/g) ?? []).map((id) =>
        cssOf(moduleNamed(id), seen),
      ),
      style.textContent,
    ])
    .join("\n");
}

/** Up to Vaadin 23, scripts styled components with `<dom-module theme-for>`, which 24 ignores. */
export function styleModules(): Stylesheet[] {
  return [...document.querySelectorAll("dom-module[theme-for]")].map((module) => ({
    css: cssOf(module, new Set()),
    themeFor: module.getAttribute("theme-for") ?? "",
  }));
}
