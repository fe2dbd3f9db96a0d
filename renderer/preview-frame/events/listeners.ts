import type { Json } from "../../../shared/preview/protocol/json";
import type { DebouncePhase, DomListener } from "../../../shared/preview/protocol/update";
import { Debouncer } from "./debouncer";
import { claimKey } from "./keys";
import type { Outbox } from "./outbox";
import { tellProblem } from "./parent";
import { readExpression } from "./read-expression";

const MODIFIERS = ["Shift", "Control", "Alt", "Meta"];

function matchesKey({ keys, modifiers }: NonNullable<DomListener["key"]>, event: Event): boolean {
  if (!(event instanceof KeyboardEvent)) return false;
  const pressed = [event.key, event.code].map((name) => name.toLowerCase());
  return (
    keys.some((key) => pressed.includes(key.toLowerCase())) &&
    [...MODIFIERS, ...modifiers].every(
      (name) => name === event.key || event.getModifierState(name) === modifiers.includes(name),
    )
  );
}

/** The listeners that Java has on one element, and the properties that they synchronise. */
export class Listeners implements EventListenerObject {
  /** As JSON text, what Java holds each property to be. Only a different value is sent. */
  readonly known = new Map<string, string>();
  private all: readonly DomListener[] = [];
  private readonly debouncers = new Map<number, Debouncer>();

  constructor(
    private readonly id: number,
    private readonly element: Element,
    private readonly outbox: Outbox,
    private readonly scripts: boolean,
  ) {}

  set(listeners: readonly DomListener[]): void {
    const types = new Set(listeners.map(({ type }) => type));
    for (const { type } of this.all)
      if (!types.has(type)) this.element.removeEventListener(type, this);
    for (const type of types) this.element.addEventListener(type, this);
    this.all = listeners;
    for (const [id, debouncer] of this.debouncers) {
      if (listeners.some((listener) => listener.id === id)) continue;
      debouncer.cancel();
      this.debouncers.delete(id);
      this.outbox.debouncers.delete(debouncer);
    }
  }

  handleEvent(event: Event): void {
    const values = new Map<string, { value: unknown } | null>();
    const valueOf = (text: string): { value: unknown } | null => {
      if (!values.has(text)) values.set(text, this.evaluate(text, event));
      return values.get(text) ?? null;
    };
    const heard = this.all.filter(
      ({ type, key, filter }) =>
        type === event.type &&
        (!key || matchesKey(key, event)) &&
        (!filter || (valueOf(filter) ?? { value: true }).value),
    );
    const dataOf = (listeners: readonly DomListener[]): Record<string, Json> =>
      Object.fromEntries(
        listeners
          .flatMap(({ data = [] }) => data)
          .flatMap((text) => {
            const read = valueOf(text);
            return read ? [[text, this.outbox.json(read.value)]] : [];
          }),
      );
    for (const listener of heard) {
      if (listener.key) claimKey(event);
      if (listener.preventDefault) event.preventDefault();
      if (listener.stopPropagation) event.stopPropagation();
      if (!listener.debounce) continue;
      const data = dataOf([listener]);
      this.debouncerOf(listener.id, listener.debounce).take((phase) =>
        this.send([listener], data, phase),
      );
    }
    const atOnce = heard.filter(({ debounce }) => !debounce);
    if (atOnce.length === 0) return;
    // A shortcut's listener expects the value that is being typed, which a field commits on blur.
    if (atOnce.some(({ key }) => key) && event.target !== this.element) commitTyping(event);
    this.send(atOnce, dataOf(atOnce));
  }

  evaluate(text: string, event: Event): { value: unknown } | null {
    const { element } = this;
    const read = readExpression(text, { event, element });
    if (read || !this.scripts) return read;
    try {
      // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- The user has agreed to the repository's scripts.
      const expression = new Function("event", "element", `return (${text})`);
      return { value: Reflect.apply(expression, element, [event, element]) };
    } catch (error) {
      tellProblem(error, { node: this.id });
      return { value: null };
    }
  }

  private send(
    heard: readonly DomListener[],
    data: Record<string, Json>,
    phase?: DebouncePhase,
  ): void {
    const properties: Record<string, Json> = {};
    for (const name of heard.flatMap(({ sync = [] }) => sync)) {
      const value = this.outbox.json(Reflect.get(this.element, name));
      const text = JSON.stringify(value);
      if (text !== (this.known.get(name) ?? "null")) properties[name] = value;
      this.known.set(name, text);
    }
    // An element also announces the values that Java has just given it.
    const isEcho = heard.every(
      ({ type, sync, data }) => type.endsWith("-changed") && sync?.length && !data?.length,
    );
    if (isEcho && Object.keys(properties).length === 0) return;
    const listeners = heard.map(({ id }) => id);
    this.outbox.send({
      kind: "event",
      node: this.id,
      listeners,
      data,
      properties,
      ...(phase && { phase }),
    });
  }

  private debouncerOf(id: number, { ms, phases }: NonNullable<DomListener["debounce"]>): Debouncer {
    const debouncer = this.debouncers.get(id) ?? new Debouncer(ms, phases);
    this.debouncers.set(id, debouncer);
    this.outbox.debouncers.add(debouncer);
    return debouncer;
  }
}

function commitTyping(event: Event): void {
  const [field] = event.composedPath();
  const isEnter = event instanceof KeyboardEvent && event.key === "Enter";
  if (!isEnter || !(field instanceof HTMLInputElement)) return;
  field.blur();
  field.focus();
}
