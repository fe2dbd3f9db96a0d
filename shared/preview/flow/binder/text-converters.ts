import {
  nativeClass,
  type Call,
  type Methods,
  type NativeClass,
} from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { JavaObject, type Known, type Value } from "../../language/values/value";
import { optionalOf } from "../core/java-values";
import { CONVERTER, CONVERTER_PACKAGE, PLAIN_CONVERSIONS } from "./converters";
import { messageOf } from "./java-values";
import { asConverted, Converted, converting } from "./results";

const NUMBERS = `${CONVERTER_PACKAGE}.AbstractStringToNumberConverter`;

class TextConverter extends JavaObject {
  empty: Known = null;
  message: Known = "";
  words = ["true", "false"];
}

type Self = Call<TextConverter>;

const allocate = (): TextConverter => new TextConverter(NUMBERS);

const setUp = ({ self }: Self, ...args: Known[]): void => {
  self.message = args.at(-1) ?? null;
  if (args.length > 1) self.empty = args[0] ?? null;
};

const CONSTRUCTORS: Methods<TextConverter> = {
  "(String)": setUp,
  "(ErrorMessageProvider)": setUp,
  "(Number, String)": setUp,
  "(Number, ErrorMessageProvider)": setUp,
};

function failure({ self, machine }: Self, context: Value): Converted {
  return new Converted(null, messageOf(machine, self.message, context));
}

function formatFor({ self, machine }: Self, context: Known): Value {
  const locale = machine.invoke(machine.invoke(context, "getLocale"), "orElse", null);
  return machine.invoke(self, "getFormat", locale);
}

function numberFormat(machine: Machine, kind: string, locale: Known): Value {
  const chosen = locale ?? machine.invokeStatic("java.util.Locale", "getDefault");
  return machine.invokeStatic("java.text.NumberFormat", `get${kind}Instance`, chosen);
}

function parseNumber(call: Self, given: string | null, context: Known): Converted {
  const { self, machine } = call;
  const text = given?.trim();
  if (!text) return new Converted(text === undefined ? null : self.empty);
  const position = machine.create("java.text.ParsePosition", 0);
  const parsed = machine.invoke(formatFor(call, context), "parse", text, position);
  const whole = known(machine.invoke(position, "getIndex")) === text.length;
  return whole ? new Converted(parsed) : failure(call, context);
}

/** `narrow` gives the model's value for a parsed number, or undefined if it does not fit. */
function numberConverter(
  kind: string,
  narrow: (machine: Machine, number: Known) => Value | undefined,
): NativeClass {
  return nativeClass<TextConverter>(`${CONVERTER_PACKAGE}.StringTo${kind}Converter`, {
    extends: NUMBERS,
    constructors: CONSTRUCTORS,
    methods: {
      "getFormat(Locale)": ({ machine }, locale: Known) => {
        const format = numberFormat(
          machine,
          /Integer|Long/.test(kind) ? "Integer" : "Number",
          locale,
        );
        if (kind.startsWith("Big")) machine.invoke(format, "setParseBigDecimal", true);
        return format;
      },
      "convertToModel(String, ValueContext)": (call, text: string | null, context: Known) => {
        const parsed = asConverted(
          call.machine.invoke(call.self, "convertToNumber", text, context),
        );
        if (parsed.error !== null || parsed.value === null) return parsed;
        const value = narrow(call.machine, known(parsed.value));
        return value === undefined ? failure(call, context) : new Converted(value);
      },
    },
  });
}

const NARROWINGS: Readonly<Record<string, (machine: Machine, number: Known) => Value | undefined>> =
  {
    Integer: (machine, number) => {
      const whole = known(machine.invoke(number, "longValue"));
      return typeof whole === "bigint" && BigInt.asIntN(32, whole) === whole
        ? Number(whole)
        : undefined;
    },
    Long: (machine, number) => machine.invoke(number, "longValue"),
    Double: (machine, number) => machine.invoke(number, "doubleValue"),
    Float: (machine, number) => machine.invoke(number, "floatValue"),
    BigDecimal: (_, number) => number,
    BigInteger: (machine, number) => machine.invoke(number, "toBigInteger"),
  };

const TEXT_CONVERSIONS = [...Object.keys(NARROWINGS), "Boolean", "Uuid"];

/** The converter that Flow picks by itself between a field's type and a property's. */
function defaultConverter(machine: Machine, from: JavaClass, to: JavaClass): Value {
  const target = to.simpleName.replace("UUID", "Uuid");
  const name = `${from.simpleName}To${target}`;
  if (PLAIN_CONVERSIONS.includes(name))
    return machine.create(`${CONVERTER_PACKAGE}.${name}Converter`);
  if (from.name !== "java.lang.String" || !TEXT_CONVERSIONS.includes(target)) return null;
  return machine.create(`${CONVERTER_PACKAGE}.${name}Converter`, "");
}

function setWords(call: Self, ...args: Known[]): void {
  const words = typeof args[2] === "string" ? args.splice(1, 2) : args.splice(0, 2);
  call.self.words = words.map((word) => call.machine.text(word));
  setUp(call, ...args);
}

/** Follows the StringTo…Converter classes, as in Flow 24.9 and 25.3. */
export const TEXT_CONVERTERS: NativeClass[] = [
  nativeClass<TextConverter>(NUMBERS, {
    implements: [CONVERTER],
    allocate,
    constructors: CONSTRUCTORS,
    methods: {
      "getFormat(Locale)": ({ machine }, locale: Known) => numberFormat(machine, "Number", locale),
      "getErrorMessage(ValueContext)": (call, context: Known) => failure(call, context).error,
      "convertToNumber(String, ValueContext)": parseNumber,
      "convertToPresentation(T, ValueContext)": (call, value: Known, context: Known) =>
        value === null ? null : call.machine.invoke(formatFor(call, context), "format", value),
    },
  }),
  ...Object.entries(NARROWINGS).map(([kind, narrow]) => numberConverter(kind, narrow)),
  nativeClass<TextConverter>(`${CONVERTER_PACKAGE}.StringToBooleanConverter`, {
    implements: [CONVERTER],
    allocate,
    constructors: {
      ...CONSTRUCTORS,
      "(String, String, String)": setWords,
      "(String, String, ErrorMessageProvider)": setWords,
    },
    methods: {
      "convertToModel(String, ValueContext)": (call, text: string | null, context: Known) => {
        const index = call.self.words.indexOf(text?.trim() ?? "");
        if (index >= 0) return new Converted(index === 0);
        return text?.trim() ? failure(call, context) : new Converted(null);
      },
      "convertToPresentation(Boolean, ValueContext)": ({ self }, value: boolean | null) =>
        value === null ? null : self.words[value ? 0 : 1],
    },
  }),
  nativeClass<TextConverter>(`${CONVERTER_PACKAGE}.StringToUuidConverter`, {
    implements: [CONVERTER],
    allocate,
    constructors: CONSTRUCTORS,
    methods: {
      "convertToModel(String, ValueContext)": (call, text: string | null, context: Known) =>
        converting(
          call.machine,
          () =>
            text === null
              ? null
              : call.machine.invokeStatic("java.util.UUID", "fromString", text.trim()),
          () => failure(call, context).error,
        ),
      "convertToPresentation(T, ValueContext)": ({ machine }, value: Known) =>
        value === null ? null : machine.text(value),
    },
  }),
  nativeClass(`${CONVERTER_PACKAGE}.ConverterFactory`, { kind: "interface" }),
  nativeClass(`${CONVERTER_PACKAGE}.DefaultConverterFactory`, {
    kind: "enum",
    implements: [`${CONVERTER_PACKAGE}.ConverterFactory`],
    enumConstants: ["INSTANCE"],
    methods: {
      "newInstance(Class, Class)": ({ machine }, from: JavaClass, to: JavaClass) =>
        optionalOf(machine, defaultConverter(machine, from, to)),
    },
  }),
];
