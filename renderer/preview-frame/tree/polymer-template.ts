import { MODEL_CHANGED } from "../../../shared/preview/protocol/update";

type Method = (...args: unknown[]) => unknown;

/** Has an element's own method of that name, if it has one, followed by `after`. */
function follow(element: Element, name: string, after: Method): void {
  const method: Method = (...args) => {
    const own: unknown = Reflect.get(Object.getPrototypeOf(element) as object, name);
    if (typeof own === "function") Reflect.apply(own, element, args);
    return after(...args);
  };
  Reflect.set(element, name, method);
}

/** Follows what Flow's client does for a `PolymerTemplate`: its handlers, and its two-way bindings. */
export function bindTemplate(
  element: Element,
  handlers: Readonly<Record<string, string[]>>,
  read: (expression: string, event: Event) => unknown,
  call: (method: string, args: unknown[]) => Promise<unknown>,
): void {
  for (const [name, expressions] of Object.entries(handlers))
    follow(element, name, (event) => {
      const args = expressions.map((each) => read(each, event as Event));
      // The pane tells of a handler that fails, and no script waits for one.
      call(name, args).catch(() => undefined);
    });
  follow(element, "_propertiesChanged", () => element.dispatchEvent(new Event(MODEL_CHANGED)));
}
