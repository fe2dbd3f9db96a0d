import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import type { Known, Value } from "../../language/values/value";
import { listOf, Registration } from "../core/java-values";
import { subscribe } from "../dom/state-node";

export const BINDER_PACKAGE = "com.vaadin.flow.data.binder";

export function setOf(machine: Machine, items: Iterable<Value>): Value {
  return listOf(machine, items, "LinkedHashSet");
}

/** Adds a listener to a list, and gives the `Registration` that takes it out again. */
export function register(listeners: Known[], listener: Known): Value {
  return new Registration(subscribe(listeners, listener));
}

/** Calls a method that answers yes or no. */
export function asks(machine: Machine, receiver: Value, name: string, ...args: Value[]): boolean {
  return known(machine.invoke(receiver, name, ...args)) === true;
}

/** An error message, given as it is or as an `ErrorMessageProvider`. */
export function messageOf(machine: Machine, message: Value, context: Value): string {
  return machine.text(typeof message === "string" ? message : machine.call(message, context));
}
