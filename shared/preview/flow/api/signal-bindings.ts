import type { Call, Methods } from "../../language/library/native-class";
import { JavaFunction, type JavaObject, type Value } from "../../language/values/value";
import type { Element } from "../dom/element";
import { elementOf } from "../core/component";
import { effectWhileAttached, read, untracked } from "../core/effects";
import { Registration } from "../core/java-values";
import { HAS_VALUE } from "../core/names";

function follow(
  { self, machine }: Call<JavaObject>,
  signal: Value,
  use: (value: Value) => void,
): Value {
  const work = (): void => {
    const value = read(machine, signal);
    untracked(machine, () => use(value));
  };
  return new Registration(effectWhileAttached(elementOf(machine, self), work));
}

/** `bindX(…, signal)` calls `setX(…, value)` with each value of the signal. */
function bind(call: Call<JavaObject>, ...args: Value[]): Value {
  const setter = call.name.replace("bind", "set");
  return follow(call, args.pop() ?? null, (value) =>
    call.machine.invoke(call.self, setter, ...args, value),
  );
}

function bindValue(call: Call<JavaObject>, signal: Value, write: Value): Value {
  const { self, machine } = call;
  const onChange = new JavaFunction(`${HAS_VALUE}.ValueChangeListener`, () => {
    const value = machine.invoke(self, "getValue");
    const isNews = !machine.equals(
      value,
      untracked(machine, () => read(machine, signal)),
    );
    if (isNews && write !== null) machine.call(write, value);
  });
  const binding = follow(call, signal, (value) => machine.invoke(self, "setValue", value));
  machine.invoke(self, "addValueChangeListener", onChange);
  return binding;
}

function bindChildren(call: Call<JavaObject>, list: Value, factory: Value): Value {
  const { self, machine } = call;
  const parent = elementOf(machine, self);
  let made = new Map<Value, Element>();
  return follow(call, list, (entries) => {
    const before = made;
    made = new Map(
      Array.from(machine.iterate(entries), (entry) => [
        entry,
        before.get(entry) ?? elementOf(machine, machine.call(factory, entry)),
      ]),
    );
    for (const [entry, child] of before) if (!made.has(entry)) child.remove();
    [...made.values()].forEach((child, index) => parent.insert(index, child));
  });
}

const BOUND = `Text Visible Enabled ReadOnly RequiredIndicatorVisible HelperText Placeholder Width
  Height HtmlContent Content Value Min Max Icon Symbol Ligature Number Open SummaryText LegendText
  ClearButtonVisible`;

/** Vaadin 25's methods that tie a component or an element to a signal. */
export const SIGNAL_BINDINGS: Methods<JavaObject> = {
  [`bind${BOUND.split(/\s+/).join("|bind")}(Signal)`]: bind,
  "bindClassName|bindThemeName|bindThemeVariant|bindAttribute(Object, Signal)": bind,
  "bindValue(Signal, SerializableConsumer)": bindValue,
  "bindChildren(Signal, SerializableFunction)": bindChildren,
};
