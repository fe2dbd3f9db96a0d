import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import type { Start } from "../../protocol/program";
import { FLOW } from "../core/names";

export const SERVER_PACKAGE = `${FLOW}.server`;
export const SERVICE = `${SERVER_PACKAGE}.VaadinServletService`;

/** The run's one `VaadinService`. */
export class Service extends JavaObject {
  /** The player sets it before any code runs. */
  start!: Start;
  readonly sessionListeners: Value[] = [];
  readonly uiListeners: Value[] = [];
}

const makeService = (): Service => new Service(SERVICE);

export function serviceOf(machine: Machine): Service {
  return machine.state(makeService);
}

/** The language that the reader's browser asks for. */
export function readerLocale(machine: Machine): Value {
  const tag = serviceOf(machine).start.locale ?? "en-US";
  return machine.invokeStatic("java.util.Locale", "forLanguageTag", tag);
}
