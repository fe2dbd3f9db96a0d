import { stringLiteralValue } from "../../../java/literals";
import { char, double, float, type Known } from "../values/value";

/** The value of a literal, by the parser's name for its kind; undefined for any other node. */
export function literalValue(kind: string, text: () => string): Known | undefined {
  switch (kind) {
    case "true":
    case "false":
      return kind === "true";
    case "null_literal":
      return null;
    case "string_literal":
      return stringLiteralValue(text().replace(/\r\n?/g, "\n"));
    case "character_literal":
      return char(stringLiteralValue(text()).charCodeAt(0));
    case "decimal_integer_literal":
    case "hex_integer_literal":
    case "octal_integer_literal":
    case "binary_integer_literal":
      return integer(text().replaceAll("_", ""));
    case "decimal_floating_point_literal":
    case "hex_floating_point_literal":
      return decimal(text().replaceAll("_", ""));
    default:
      return undefined;
  }
}

function integer(text: string): number | bigint {
  const value = BigInt(text.replace(/l$/i, "").replace(/^0(?=[0-7]+$)/, "0o"));
  return /l$/i.test(text) ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));
}

function decimal(text: string): Known {
  const [hex, whole = "", fraction = "", power = ""] =
    /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)/i.exec(text) ?? [];
  const value = hex
    ? Number(BigInt(`0x${whole}${fraction}`)) * 16 ** -fraction.length * 2 ** Number(power)
    : Number.parseFloat(text);
  return /f$/i.test(text) ? float(value) : double(value);
}
