import { isDrawable } from "../components/table";
import { HTML_TAGS } from "../tags";
import type { Card } from "../types";
import type { Component } from "../vaadin/component";
import { settingsOf } from "../vaadin/settings";

const SCRIPTS = ["JsModule", "JavaScript", "NpmPackage"];

/** Whether only JavaScript that the preview does not run can draw a component. */
export function needsCard(component: Component): boolean {
  const { tag, entry, owner, children, text, scripted } = component;
  if (!isDrawable(tag)) return tag !== entry.tag || tag === "" || tag === "iframe";
  if (
    !HTML_TAGS.has(tag) ||
    children.length > 0 ||
    text !== null ||
    /^(img|hr|br|input)$/.test(tag)
  )
    return false;
  const loadsScript = owner?.model.ancestry.some((model) =>
    SCRIPTS.some((name) => model.annotated(name)),
  );
  return scripted || loadsScript === true;
}

export function cardOf(component: Component): Card {
  const { tag, owner } = component;
  const named = owner?.model.ancestry.find(({ supertype }) => supertype === null);
  const address = tag === "iframe" ? component.state.get("Src") : undefined;
  return {
    tag: tag === "" ? null : tag,
    settings:
      typeof address === "string"
        ? [{ name: "src", value: address }]
        : settingsOf(owner ?? component),
    source: named?.source.location ?? null,
  };
}
