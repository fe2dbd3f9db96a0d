import { decapitalise } from "../../language/values/bean";
import { JavaClass } from "../../language/values/java-class";
import type { Machine, Site } from "../../language/values/machine";
import {
  EnumConstant,
  JavaArray,
  JavaObject,
  Scalar,
  Unknown,
  type Value,
} from "../../language/values/value";
import type { Setting } from "../../protocol/update";
import { turnOf } from "./turn";

interface Given {
  method: string;
  values: readonly Value[];
  site: Site;
  count: number;
}

/** Calls that read, or whose effect a card shows by itself. */
const NO_SETTING =
  /^(get|is[A-Z]|has[A-Z]|to[A-Z]|(add|set|remove)ClassName|(equals|hashCode|setId|add|set(Min|Max)?(Size|Width|Height)(Full|Undefined)?)$)|Listener$/;
const MOST_SETTINGS = 12;
const LONGEST_VALUE = 90;

/** What code outside a component's own classes gives it. A card lists that. */
export class Settings {
  private readonly given = new Map<string, Given>();

  constructor(private readonly type: JavaClass) {}

  /** Says whether the call is a setting. */
  notice(machine: Machine, method: string, values: readonly Value[]): boolean {
    if (NO_SETTING.test(method) || (method === "new" && values.length === 0)) return false;
    const earlier = this.given.get(method);
    if (!earlier && this.given.size >= MOST_SETTINGS) return false;
    const [site] = machine.trace();
    if (!site || this.type.ancestry.some((type) => type.site?.path === site.path)) return false;
    const replaces = method.startsWith("set") && values.length === 1;
    if (earlier && !replaces) earlier.count++;
    else this.given.set(method, { method, values, site, count: 1 });
    return true;
  }

  /** `isDrawn` tells the values that show inside the card anyway. */
  list(machine: Machine, isDrawn: (value: Value) => boolean): Setting[] {
    return [...this.given.values()].flatMap((given): Setting[] => {
      const { method, count } = given;
      const values = given.values.flatMap((each) =>
        each instanceof JavaArray ? each.items : each,
      );
      if (values.length > 0 && values.every(isDrawn)) return [];
      const named = method === "new" ? this.byParameter(machine, given.values) : undefined;
      if (named) return named;
      const name = decapitalise(method.replace(/^(set|with)(?=[A-Z])/, ""));
      const known = describeAll(machine, values);
      const text = known ?? this.written(machine, given);
      return [
        {
          name: count > 1 ? `${name} ×${count}` : name,
          value: shortened(count > 1 ? `${text} …` : text),
          ...(known === undefined && { written: true as const }),
        },
      ];
    });
  }

  private byParameter(machine: Machine, values: readonly Value[]): Setting[] | undefined {
    const fitting = this.type.constructors.filter(
      (each) => each.parameters.length === values.length,
    );
    const settings = fitting[0]?.parameters.flatMap(({ name }, index) => {
      const value = values[index] ?? null;
      return value === null ? [] : [{ name, value: shortened(describe(machine, value) ?? "") }];
    });
    return fitting.length === 1 && settings?.every(({ value }) => value) ? settings : undefined;
  }

  /** The call's arguments as the demo writes them. */
  private written(machine: Machine, { method, site }: Given): string {
    const code = turnOf(machine).codeAt(site);
    const name = method === "new" ? `new [\\w.]*${this.type.simpleName}(<[^(]*>)?` : method;
    const start = new RegExp(`\\b${name.replaceAll("$", "\\$")} ?\\(`).exec(code);
    if (!start) return "…";
    const rest = code.slice(start.index + start[0].length);
    let depth = 1;
    for (const { 0: token, index } of rest.matchAll(/"(?:\\.|[^"\\])*"|[()]/g)) {
      depth += Number(token === "(") - Number(token === ")");
      if (depth === 0) return rest.slice(0, index).trim();
    }
    return rest;
  }
}

function describe(machine: Machine, value: Value, depth = 0): string | undefined {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_VALUE));
  if (value instanceof Unknown) return undefined;
  if (value instanceof Scalar && value.kind === "char") return `'${machine.text(value)}'`;
  if (!(value instanceof JavaObject)) return machine.text(value);
  if (value instanceof EnumConstant) return value.name;
  if (value instanceof JavaClass) return `${value.simpleName}.class`;
  if (value.doubts?.size || depth > 1) return undefined;
  if (value.className.startsWith("java.time.") && !value.fields) return machine.text(value);
  const listed =
    value instanceof JavaArray || /^java\.util\..*(List|Set)\w*$/.test(value.className);
  const items = listed && describeAll(machine, [...machine.iterate(value)], depth + 1);
  return typeof items === "string" ? `[${items}]` : undefined;
}

function describeAll(machine: Machine, values: readonly Value[], depth = 0): string | undefined {
  const pieces = values.slice(0, 10).map((value) => describe(machine, value, depth));
  if (pieces.includes(undefined)) return undefined;
  return `${pieces.join(", ")}${values.length > pieces.length ? ", …" : ""}`;
}

function shortened(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
