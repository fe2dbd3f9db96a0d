import { type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import { logOf } from "../basics/log";
import { stripped } from "../text/texts";

const LEVELS = ["OFF", "SEVERE", "WARNING", "INFO", "CONFIG", "FINE", "FINER", "FINEST", "ALL"];

/** A logger's message, with its arguments in the places of `{}`. */
function logMessage(machine: Machine, level: string, [first, ...rest]: readonly Value[]): null {
  if (first === undefined || !/^(info|warn|warning|error|severe|fatal)$/.test(level)) return null;
  const text = (): string => {
    const template = machine.text(first instanceof JavaFunction ? machine.call(first) : first);
    const texts = rest.map((each) => machine.text(each));
    const message = template.replaceAll("{}", (place) => texts.shift() ?? place);
    return [level.toUpperCase(), message, ...texts].join(" ");
  };
  logOf(machine).print(text, true);
  return null;
}

function loggerClasses(logger: string, factory = logger): NativeClass[] {
  const statics = { "getLogger|getLog|getGlobal(Object?...)": () => new JavaObject(logger) };
  const table = nativeClass(logger, {
    changes: "never",
    statics,
    // Servers log from the level of information up, unless they are told otherwise.
    otherwise: ({ machine, name }, args) =>
      /^is\w+Enabled$/.test(name)
        ? !/Debug|Trace/.test(name)
        : /^(is|get|at)/.test(name)
          ? giveUp(`a logger's ${name} is not modelled`)
          : logMessage(machine, name, args),
  });
  return factory === logger ? [table] : [table, nativeClass(factory, { statics })];
}

/** Follows the loggers of SLF4J 2, Log4j 2, Commons Logging and the JDK. */
export const LOGGER_CLASSES = [
  ...loggerClasses("org.slf4j.Logger", "org.slf4j.LoggerFactory"),
  ...loggerClasses("org.apache.logging.log4j.Logger", "org.apache.logging.log4j.LogManager"),
  ...loggerClasses("org.apache.commons.logging.Log", "org.apache.commons.logging.LogFactory"),
  ...loggerClasses("java.util.logging.Logger"),
  nativeClass("org.apache.logging.log4j.util.Strings", {
    constants: { EMPTY: "" },
    statics: {
      "isBlank|isNotBlank|isEmpty|isNotEmpty(CharSequence)": ({ name }, text: string | null) =>
        ((name.endsWith("Blank") ? stripped(text ?? "") : (text ?? "")) === "") !==
        name.includes("Not"),
    },
  }),
  nativeClass("java.util.logging.Level", { kind: "enum", enumConstants: LEVELS }),
];
