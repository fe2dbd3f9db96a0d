import { Handle, methods } from "../java/method-table";
import { linesOf, type Run } from "../java/run";
import { Lambda, orUnknown, UNKNOWN, Unknown, type Value } from "../java/values";
import { optional } from "../jdk/sequence";
import type { Component } from "./component";
import type { Method } from "./setters";
import { currentUi } from "./ui";

interface EventFacts {
  run: Run;
  source: Component;
  value?: Value;
  oldValue?: Value;
}

const EVENT_METHODS = methods<EventFacts>({
  "getSource getHasValue": ({ source }) => source.held,
  getValue: ({ value }) => orUnknown(value),
  getOldValue: ({ oldValue }) => orUnknown(oldValue),
  isFromClient: ({ run }) => run.trial !== null,
  isInitialAttach: () => true,
  getUI: () => currentUi(),
  getItem: () => UNKNOWN,
  getFirstSelectedItem: () => optional(UNKNOWN),
  unregisterListener: () => undefined,
});

export function eventOf(facts: EventFacts): Value {
  return new Handle("Event", facts, EVENT_METHODS);
}

export function registration(): Value {
  return new Unknown("Registration", "object");
}

/** Keeps a listener, to be tried out once the view is built. */
export function listen(run: Run, self: Component, on: string, callback: Value | undefined): Value {
  const frames = run.bookmark();
  const written = callback instanceof Lambda ? callback.written : null;
  const [frame] = frames;
  const place =
    written && run.isDemoCode(written.scope) ? written : frame && { ...frame, code: frame.site };
  if (place && callback !== undefined && callback !== null) {
    const lines = linesOf(place.scope, place.code.firstLine, place.code.lastLine);
    self.listeners.push({ on, callback, frames, lines });
  }
  return registration();
}

/** The method that adds a listener for a DOM event. */
export function listens(on: string): Method {
  return (self, args, run) => listen(run, self, on, args.at(-1));
}

export const whenAttached: Method = (self, [callback], run) => {
  self.onAttach.push({ callback: orUnknown(callback), frames: run.bookmark() });
  return registration();
};
