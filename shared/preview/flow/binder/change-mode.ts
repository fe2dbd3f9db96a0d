import { nativeClass, type Methods, type NativeClass } from "../../language/library/native-class";
import type { EnumConstant, Value } from "../../language/values/value";
import type { DebouncePhase } from "../../protocol/update";
import type { Field } from "../core/field";
import { FLOW, HAS_VALUE_CHANGE_MODE } from "../core/names";
import { refuse } from "../core/refusals";

const MODE = `${FLOW}.data.value.ValueChangeMode`;
const DEFAULT_TIMEOUT = 400;

const EVENTS: Readonly<Record<string, string>> = { ON_BLUR: "blur", ON_CHANGE: "change" };
const PHASES: Readonly<Record<string, DebouncePhase[]>> = {
  LAZY: ["trailing"],
  TIMEOUT: ["leading", "intermediate"],
};

const [MODE_KEY, TIMEOUT_KEY] = [Symbol("mode"), Symbol("timeout")];

function modeOf({ data, machine }: Field): EnumConstant | null {
  const mode = data.has(MODE_KEY)
    ? data.get(MODE_KEY)
    : machine.classNamed(MODE).constant("ON_CHANGE");
  return mode as EnumConstant | null;
}

function timeoutOf({ data }: Field): number {
  return (data.get(TIMEOUT_KEY) as number | undefined) ?? DEFAULT_TIMEOUT;
}

/** For a field whose value comes with `change` at first. `atOnce` is the event of each keystroke. */
export function changeModes(atOnce: string): Methods<Field> {
  const apply = (field: Field, key: symbol, value: Value): void => {
    field.data.set(key, value);
    const mode = modeOf(field);
    field.synchroniseOn(mode && (EVENTS[mode.name] ?? atOnce));
    const [phases, ms] = [PHASES[mode?.name ?? ""], timeoutOf(field)];
    if (phases && ms < 0) refuse("Timeout cannot be negative");
    if (phases && ms > 0 && field.synchronisation)
      field.synchronisation.wire.debounce = { ms, phases };
  };
  return {
    "setValueChangeMode(ValueChangeMode)": ({ self }, mode: Value) => apply(self, MODE_KEY, mode),
    "getValueChangeMode()": ({ self }) => modeOf(self),
    "setValueChangeTimeout(int)": ({ self }, ms: number) => apply(self, TIMEOUT_KEY, ms),
    "getValueChangeTimeout()": ({ self }) => timeoutOf(self),
  };
}

/** Follows `ValueChangeMode` and `HasValueChangeMode`, as in Flow 24.9 and 25.3. */
export const CHANGE_MODES: NativeClass[] = [
  nativeClass(HAS_VALUE_CHANGE_MODE, {
    kind: "interface",
    constants: { DEFAULT_CHANGE_TIMEOUT: DEFAULT_TIMEOUT },
  }),
  nativeClass(MODE, {
    kind: "enum",
    enumConstants: ["EAGER", "LAZY", "TIMEOUT", "ON_BLUR", "ON_CHANGE"],
    statics: {
      "eventForMode(ValueChangeMode, String)": (_, mode: EnumConstant | null, atOnce: string) =>
        mode && (EVENTS[mode.name] ?? atOnce),
      "applyChangeTimeout(ValueChangeMode, int, DomListenerRegistration)": (
        { machine },
        mode: EnumConstant | null,
        ms: number,
        registration: Value,
      ) => {
        if (mode === null || registration === null) return;
        const method = mode.name === "TIMEOUT" ? "throttle" : "debounce";
        machine.invoke(registration, method, mode.name in PHASES ? ms : 0);
      },
    },
  }),
];
