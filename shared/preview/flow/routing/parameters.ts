import { annotationOf } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { Unknown, type Value } from "../../language/values/value";
import { elementOf } from "../core/component";
import type { NavigationEvent, Visit } from "./navigation-events";
import { findRoute, urlParameterOf } from "./routes";
import { URL_PARAMETER } from "./templates";

export const LACKS_PARAMETER =
  "This view takes a parameter from its address. Open it through a link in another demo.";

/** A view that is opened without its parameters takes those of its layouts' links, if all have some. */
export function borrowParameters(machine: Machine, visit: Visit): void {
  const isBare = visit.isChosen && urlParameterOf(visit.type) !== undefined;
  if (visit.lacking.length === 0 && !isBare) return;
  const links = visit.chain
    .flatMap((layout) => elementOf(machine, layout).subtree())
    .flatMap((element) => (element.tag === "a" && element.getAttribute("href")) || [])
    .flatMap((location) => {
      const match = findRoute(machine, location);
      return match?.route === visit.route ? { location, parameters: match.parameters } : [];
    });
  const [first] = links;
  if (!first || links.some(({ parameters }) => parameters.size === 0)) return;
  Object.assign(visit, first, { lacking: [] });
  machine.assume(`The view is opened at ${first.location}, where a link in its layout leads.`);
}

/** Calls `setParameter`. Follows `ParameterDeserializer` of Flow 24.9. */
export function giveParameter(machine: Machine, view: Value, event: NavigationEvent): void {
  const { type, parameters, lacking } = event.visit;
  const parameter = urlParameterOf(type);
  if (!parameter) return;
  const text = parameters.get(URL_PARAMETER);
  let value: Value = text ?? (annotationOf(parameter, "WildcardParameter") ? "" : null);
  if (lacking.includes(URL_PARAMETER)) value = new Unknown(LACKS_PARAMETER, type.site);
  else if (text !== undefined && /^(Integer|Long|Boolean)$/.test(parameter.type.simpleName))
    value = machine.invokeStatic(parameter.type, "valueOf", text);
  machine.invoke(view, "setParameter", event, value);
}
