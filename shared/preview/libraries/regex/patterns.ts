import type { Machine } from "../../language/values/machine";
import { parseRegex } from "./parser";
import { Search } from "./search";
import type { Regex } from "./syntax";

const KEPT = 200;
const compiled = new Map<string, Regex>();

/** Demos pass the same pattern to `replaceAll` or `split` for every row, so patterns are kept. */
export function compile(machine: Machine, source: string, flags = 0): Regex {
  machine.step(source.length);
  const key = `${flags} ${source}`;
  let regex = compiled.get(key);
  if (!regex) {
    if (compiled.size >= KEPT) compiled.clear();
    compiled.set(key, (regex = parseRegex(source, flags)));
  }
  return regex;
}

export function searchIn(machine: Machine, pattern: Regex | string, text: string): Search {
  const regex = typeof pattern === "string" ? compile(machine, pattern) : pattern;
  return new Search(regex, text, machine);
}
