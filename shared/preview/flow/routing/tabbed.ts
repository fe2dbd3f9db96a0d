import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import type { Value } from "../../language/values/value";
import { instantiate } from "../application/beans";
import { elementOf } from "../core/component";
import { turnOf, vaadinMajor } from "../core/turn";
import { basePath, splitPath } from "./templates";

const TABBED_DEMO = "com.flowingcode.vaadin.addons.demo.TabbedDemo";
const SHOW = "showRouterLayoutContent";

/** The window stands in for such a layout, and for all that is around it. */
export function listsDemos(layout: JavaClass): boolean {
  return layout.isSubtypeOf(TABBED_DEMO);
}

/**
 * Does to a demo what CommonsDemo 5's `TabbedDemo` does as it shows it. The route `kite/first` gives
 * the class names `kite` and `kite-first`.
 */
export function dressAsTab(machine: Machine, tabs: JavaClass, content: Value, path: string): void {
  const element = elementOf(machine, content);
  if (
    tabs.ancestry.some(({ declaredMethods }) => declaredMethods.some(({ name }) => name === SHOW))
  ) {
    machine.attempt(() => machine.invoke(known(instantiate(machine, tabs)), SHOW, content));
    element.remove();
  }
  if (element.getAttribute("id") === null) element.setAttribute("id", "content");
  const segments = splitPath(basePath(path));
  const names = segments.map((_, index) => segments.slice(0, index + 1).join("-"));
  element.toggle("class", [...names, `demos-v${vaadinMajor(machine)}`].join(" "));
  if (!turnOf(machine).program.stretch) element.setStyle("height", "100%");
}
