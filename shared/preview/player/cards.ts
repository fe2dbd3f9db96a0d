import type { JavaClass } from "../language/values/java-class";
import type { Value } from "../language/values/value";
import { Component } from "../flow/core/component";
import { RUNS_SCRIPT } from "../flow/core/scripts";
import { isLibraryTag } from "../flow/core/tables";
import { turnOf } from "../flow/core/turn";
import { FOREIGN, type Element } from "../flow/dom/element";
import type { Card } from "../protocol/update";

const LOADS_SCRIPT = /^(JsModule|JavaScript|NpmPackage)$/;
const EMBEDS = /^(script|link|meta|base|object|embed|audio|video)$/;
const SHOWS_ITSELF = /^(img|hr|br|input|textarea|select|progress|iframe)$/;

function classOf(element: Element): JavaClass | undefined {
  const [component] = element.components;
  return component && element.machine.classOf(component);
}

function loadsScript(type: JavaClass | undefined): boolean {
  const annotations = type?.ancestry.flatMap((each) => each.annotations) ?? [];
  return annotations.some(({ name }) => LOADS_SCRIPT.test(name));
}

/** Whether its class is not at hand, or only scripts that do not run can draw it. */
export function needsCard(element: Element): boolean {
  const { tag, machine } = element;
  if (tag === FOREIGN) return true;
  if (turnOf(machine).program.scripts || element.baseTag || tag.startsWith("#")) return false;
  if (EMBEDS.test(tag)) return true;
  const isEmpty = element.children.length === 0 && !element.properties.has("innerHTML");
  const type = classOf(element);
  const isScripted = (): boolean =>
    element.scripted || (type?.origin === "source" && loadsScript(type));
  if (!tag.includes("-"))
    return isEmpty && tag !== "body" && !SHOWS_ITSELF.test(tag) && isScripted();
  if (!element.ownTag || isLibraryTag(tag) || (!type && tag.startsWith("vaadin-"))) return false;
  // A tag that no script defines is only a name for a box around its children.
  return isEmpty || !type || isScripted();
}

/** Says that an element with a tag of its own is drawn as the one of Vaadin's that it extends. */
export function remarkOnStandIn({ machine, baseTag, components, origin }: Element): void {
  const turn = turnOf(machine);
  if (!baseTag || !components[0] || turn.program.scripts) return;
  const type = machine.classOf(components[0]);
  const base = type.ancestry.find((each) => each.origin === "library")?.simpleName;
  const reason = `${type.simpleName} is drawn as the ${base} that it extends. ${RUNS_SCRIPT}`;
  turn.remark("needs-scripts", reason, origin.sites[0]);
}

export function cardOf(element: Element): Card {
  const { machine, tag } = element;
  const isDrawn = (value: Value): boolean =>
    value instanceof Component && value.hasElement && value.element.parent !== null;
  const settings = (element.components as Component[]).flatMap((component) => {
    const listed = machine.attempt(() => component.settings?.list(machine, isDrawn));
    return Array.isArray(listed) ? listed : [];
  });
  const site = classOf(element)?.ancestry.findLast(
    (each) => each.kind === "class" && each.site,
  )?.site;
  return {
    tag: tag === FOREIGN ? null : tag,
    settings,
    source: site ? { path: site.path, line: site.line } : null,
  };
}
