import { argumentsOf, field, parts, type SyntaxNode } from "../../java/syntax";
import type { ControlKind, ControlValue } from "../protocol/controls";

/** What a setter takes. */
export interface ValueType {
  kind: ControlKind;
  /** A full name, or a primitive's. */
  className: string;
  /** An enum's constants. */
  options: readonly string[];
}

const PLAIN = /^(true|false|(null|string|\w+_integer|\w+_floating_point)_literal)$/;
const FACTORY = /^(java\.\w+\.)?(Local(Date|Time|DateTime)|BigDecimal)$/;
const MONTH = /^(java\.time\.)?Month\.[A-Z]+$/;

/** The constant that an expression names, as `Side.LEFT` or as a bare `LEFT`. */
export function constantNamed(node: SyntaxNode, { className }: ValueType): string | undefined {
  if (node.type === "identifier") return node.text;
  const holder = field(node, "object")?.text ?? "";
  const isOfEnum = node.type === "field_access" && `.${className}`.endsWith(`.${holder}`);
  return isOfEnum ? field(node, "field")?.text : undefined;
}

/** Whether an expression spells its value out, so that another value can take its place. */
export function isLiteral(node: SyntaxNode, type: ValueType): boolean {
  const inner = (each: SyntaxNode): boolean => MONTH.test(each.text) || isLiteral(each, type);
  if (PLAIN.test(node.type) || /^Boolean\.(TRUE|FALSE)$/.test(node.text)) return true;
  if (node.type === "unary_expression") return /^[-+]/.test(node.text) && parts(node).every(inner);
  if (node.type === "method_invocation" || node.type === "object_creation_expression") {
    const maker = (field(node, "object") ?? field(node, "type"))?.text ?? "";
    const isFactory = /^(of|parse|valueOf)$/.test(field(node, "name")?.text ?? "of");
    return FACTORY.test(maker) && isFactory && argumentsOf(node).every(inner);
  }
  return type.options.includes(constantNamed(node, type) ?? "");
}

function wholeNumber(text: string, className: string): string | undefined {
  if (!/^-?\d+$/.test(text)) return undefined;
  const [number, isLong] = [BigInt(text), /long$/i.test(className)];
  if (BigInt.asIntN(isLong ? 64 : 32, number) !== number) return undefined;
  return `${number}${isLong ? "L" : ""}`;
}

function fraction(text: string, className: string): string | undefined {
  const isFloat = /float$/i.test(className);
  const number = isFloat ? Math.fround(Number(text)) : Number(text);
  if (!/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) || !Number.isFinite(number))
    return undefined;
  const written = String(number === 0 ? 0 : Number(text));
  return isFloat ? `${written}f` : /[.e]/.test(written) ? written : `${written}.0`;
}

const TIMES: Partial<Record<ControlKind, RegExp>> = {
  date: /^\d{4}-\d\d-\d\d$/,
  time: /^\d\d:\d\d(:\d\d)?$/,
  "date-time": /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/,
};

/**
 * The Java for a value, or undefined if the type has no such value. `nameOf` gives the name by which
 * the file knows a class.
 */
export function javaOf(
  value: ControlValue,
  { kind, className, options }: ValueType,
  nameOf: (className: string) => string,
): string | undefined {
  if (value === null) return className.includes(".") ? "null" : undefined;
  if (typeof value !== "string") return kind === "switch" ? String(value === true) : undefined;
  // JSON's escapes are Java's too.
  if (kind === "text") return JSON.stringify(value);
  if (kind === "whole-number") return wholeNumber(value, className);
  if (kind === "number") {
    const written = fraction(value, className);
    const isDecimal = written !== undefined && className === "java.math.BigDecimal";
    return isDecimal ? `new ${nameOf(className)}("${value}")` : written;
  }
  if (TIMES[kind]?.test(value))
    return `${nameOf(className)}.of(${value.split(/\D/).map(Number).join(", ")})`;
  return options.includes(value) ? `${nameOf(className)}.${value}` : undefined;
}
