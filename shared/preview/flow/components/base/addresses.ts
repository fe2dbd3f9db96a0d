import type { Call, Methods } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import type { Value } from "../../../language/values/value";
import { FLOW } from "../../core/names";
import { addressOf } from "../../core/resources";
import { forEach } from "./members";

const RESOURCES = ["AbstractStreamResource?", "DownloadHandler?"];

/** The types in which Java gives an address. */
export const SOURCES = ["String?", ...RESOURCES];

/** Setters for an address, which Java gives as text, as a stream resource or as a handler. */
export function address<Self>(
  setters: string,
  apply: (call: Call<Self>, address: string | null) => void,
): Methods<Self> {
  return {
    [`${setters}(String)`]: apply,
    ...forEach(RESOURCES, (type) => ({
      [`${setters}(${type})`]: (call: Call<Self>, resource: Value) =>
        apply(call, resource === null ? null : addressOf(call.machine, resource)),
    })),
  };
}

/** The address of a view's class, with a parameter or `RouteParameters` if one is given. */
export function urlFor(machine: Machine, view: Value, parameters: readonly Value[]): string | null {
  if (view === null) return null;
  const routes = machine.invokeStatic(`${FLOW}.router.RouteConfiguration`, "forSessionScope");
  return machine.text(machine.invoke(routes, "getUrl", view, ...parameters));
}
