import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaArray, type Value } from "../../language/values/value";
import { localeOf } from "../core/ui";

const BUNDLE = "vaadin-i18n/translations";

/** `getTranslation` as Flow's default provider answers it. The locale may stand first or second. */
export function translate(machine: Machine, args: readonly Value[]): Value {
  const at = args.slice(0, 2).findIndex((each) => machine.isInstance(each, "java.util.Locale"));
  const locale = args[at] ?? localeOf(machine);
  const [key = null, ...parameters] = args.filter((_, index) => index !== at);
  if (machine.surroundings.resource?.(`${BUNDLE}.properties`) === undefined) {
    throw new GiveUp("Its text comes from an I18NProvider, which a server sets up.");
  }
  const name = BUNDLE.replace("/", ".");
  const bundle = machine.invokeStatic("java.util.ResourceBundle", "getBundle", name, locale);
  if (machine.invoke(bundle, "containsKey", key) !== true) {
    return `!${machine.text(machine.invoke(locale, "getLanguage"))}: ${machine.text(key)}`;
  }
  const text = machine.invoke(bundle, "getString", key);
  if (parameters.length === 0) return text;
  const format = machine.create("java.text.MessageFormat", text, locale);
  return machine.invoke(format, "format", new JavaArray("java.lang.Object", parameters));
}
