import type { Run } from "../java/run";
import { joined, textOf } from "../java/text-of";
import { numberOf, type Value } from "../java/values";

const SPECIFIER = /%(?:(\d{1,2})\$)?([-,0+]{0,4})(\d{0,3})(?:\.(\d{1,2}))?([a-zA-Z%])/g;

/** `String.format`, as it is in an English locale. */
export function format(run: Run, template: string, args: readonly Value[]): Value {
  const pieces: (string | undefined)[] = [];
  let [next, end] = [0, 0];
  for (const match of template.matchAll(SPECIFIER)) {
    run.spend(1);
    const [whole, position, flags = "", width, precision, conversion = ""] = match;
    pieces.push(template.slice(end, match.index));
    end = match.index + whole.length;
    if (conversion === "%" || conversion === "n") {
      pieces.push(conversion === "n" ? "\n" : "%");
      continue;
    }
    const value = args[position ? Number(position) - 1 : next++];
    const text = converted(
      run,
      value,
      conversion,
      flags,
      precision === undefined ? undefined : Number(precision),
    );
    pieces.push(text === undefined ? text : padded(text, flags, Number(width)));
  }
  return joined(run, [...pieces, template.slice(end)]);
}

function converted(
  run: Run,
  value: Value | undefined,
  conversion: string,
  flags: string,
  precision: number | undefined,
): string | undefined {
  if (/[scb]/.test(conversion)) return textOf(run, value)?.slice(0, precision);
  if (conversion === "S") return textOf(run, value)?.toUpperCase();
  const number = numberOf(value);
  if (number === undefined) return undefined;
  if (/x/i.test(conversion) && number >= 0) {
    return conversion === "x" ? number.toString(16) : number.toString(16).toUpperCase();
  }
  if (conversion !== "d" && conversion !== "f") return undefined;
  const [whole = "", fraction] = number
    .toFixed(conversion === "d" ? 0 : (precision ?? 6))
    .split(".");
  const grouped = flags.includes(",") ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole;
  return (
    (flags.includes("+") && number >= 0 ? "+" : "") + grouped + (fraction ? `.${fraction}` : "")
  );
}

function padded(text: string, flags: string, width: number): string {
  if (flags.includes("-")) return text.padEnd(width);
  if (!flags.includes("0")) return text.padStart(width);
  return text.startsWith("-")
    ? `-${text.slice(1).padStart(width - 1, "0")}`
    : text.padStart(width, "0");
}
