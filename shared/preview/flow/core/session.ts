import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { FLOW } from "./names";

export const SESSION = `${FLOW}.server.VaadinSession`;
export const ERROR_EVENT = `${FLOW}.server.ErrorEvent`;

/** The run's one `VaadinSession`. */
export class Session extends JavaObject {
  /** By a string or a class. */
  readonly attributes = new Map<Value, Value>();
  errorHandler: Value = null;
  /** Null for the server's own. */
  locale: Value = null;
}

const makeSession = (): Session => new Session(SESSION);

export function sessionOf(machine: Machine): Session {
  return machine.state(makeSession);
}
