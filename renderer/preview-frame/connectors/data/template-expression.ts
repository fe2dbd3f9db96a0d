import { parseExpressionAt, type AnyNode, type TemplateLiteral } from "acorn";

export type Names = Readonly<Record<string, unknown>>;
export type Expression = (names: Names) => unknown;

/** What Lit's `html` tag gives. */
export class Markup {
  constructor(
    readonly strings: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

const CONSTANTS: Names = { undefined, nothing: undefined };
/** The only methods that a template may call, and only on text, numbers and lists. */
const HARMLESS =
  /^(map|filter|join|includes|indexOf|slice|substring|split|charAt|trim|toFixed|toString|toLocaleString|to(Upper|Lower)Case|(starts|ends)With)$/;

/** Their operands may be of any type: `number` only satisfies the compiler. */
const OPERATORS: Readonly<Record<string, (a: number, b: () => number) => unknown>> = {
  "||": (a, b) => a || b(),
  "??": (a: number | undefined, b) => a ?? b(),
  "&&": (a, b) => a && b(),
  "===": (a, b) => a === b(),
  "!==": (a, b) => a !== b(),
  // oxlint-disable-next-line eqeqeq -- It is the template's own operator.
  "==": (a, b) => a == b(),
  // oxlint-disable-next-line eqeqeq -- Likewise.
  "!=": (a, b) => a != b(),
  "<": (a, b) => a < b(),
  ">": (a, b) => a > b(),
  "<=": (a, b) => a <= b(),
  ">=": (a, b) => a >= b(),
  "+": (a, b) => a + b(),
  "-": (a, b) => a - b(),
  "*": (a, b) => a * b(),
  "/": (a, b) => a / b(),
  "%": (a, b) => a % b(),
};

const SIGNS: Readonly<Record<string, (value: unknown) => unknown>> = {
  "!": (value) => !value,
  "-": (value) => -Number(value),
  "+": Number,
  typeof: (value) => typeof value,
};

/** Only the functions that the template was given or has written can be called. */
const callable = new WeakSet<object>();

export function allowed<Callback extends object>(callback: Callback): Callback {
  callable.add(callback);
  return callback;
}

function needsScripts(what: string): never {
  throw new TypeError(`${what} works only while the repository's scripts run.`);
}

function read(holder: unknown, key: string): unknown {
  const value: unknown = holder == null ? undefined : Reflect.get(Object(holder) as object, key);
  return typeof value === "function" ? undefined : value;
}

function callMethod(holder: unknown, name: string, args: unknown[]): unknown {
  const isPlain = typeof holder === "string" || typeof holder === "number" || Array.isArray(holder);
  const fits =
    holder instanceof Event
      ? /^(stopPropagation|preventDefault)$/.test(name)
      : isPlain && HARMLESS.test(name);
  if (!fits) needsScripts(name);
  return Reflect.apply(Reflect.get(Object(holder) as object, name) as () => unknown, holder, args);
}

function stringsOf({ quasis }: TemplateLiteral): string[] {
  return quasis.map(({ value }) => value.cooked ?? value.raw);
}

function evaluate(node: AnyNode, names: Names): unknown {
  const valueOf = (inner: AnyNode | null): unknown => inner && evaluate(inner, names);
  const keyOf = (key: AnyNode, computed: boolean): string =>
    key.type === "Identifier" && !computed ? key.name : String(valueOf(key));
  switch (node.type) {
    case "Literal":
      return node.value;
    case "Identifier": {
      const holder = [CONSTANTS, names].find((each) => Object.hasOwn(each, node.name));
      return holder ? holder[node.name] : needsScripts(node.name);
    }
    case "TemplateLiteral":
      return String.raw({ raw: stringsOf(node) }, ...node.expressions.map(valueOf));
    case "TaggedTemplateExpression":
      if (node.tag.type !== "Identifier" || node.tag.name !== "html") needsScripts("This tag");
      return new Markup(stringsOf(node.quasi), node.quasi.expressions.map(valueOf));
    case "ArrayExpression":
      return node.elements.map(valueOf);
    case "ObjectExpression":
      return Object.fromEntries(node.properties.map(valueOf) as [string, unknown][]);
    case "Property":
      return [keyOf(node.key, node.computed), valueOf(node.value)];
    case "UnaryExpression":
      return (SIGNS[node.operator] ?? needsScripts(node.operator))(valueOf(node.argument));
    case "BinaryExpression":
    case "LogicalExpression": {
      const operate = OPERATORS[node.operator] ?? needsScripts(node.operator);
      return operate(valueOf(node.left) as number, () => valueOf(node.right) as number);
    }
    case "ConditionalExpression":
      return valueOf(valueOf(node.test) ? node.consequent : node.alternate);
    case "SequenceExpression":
      return node.expressions.map(valueOf).at(-1);
    case "BlockStatement":
      return void node.body.map(valueOf);
    case "ChainExpression":
    case "ExpressionStatement":
    case "ParenthesizedExpression":
      return valueOf(node.expression);
    case "MemberExpression":
      return read(valueOf(node.object), keyOf(node.property, node.computed));
    case "CallExpression": {
      const { callee } = node;
      if (callee.type === "MemberExpression") {
        const holder = valueOf(callee.object);
        if (holder == null && callee.optional) return undefined;
        const name = keyOf(callee.property, callee.computed);
        return callMethod(holder, name, node.arguments.map(valueOf));
      }
      const callback = valueOf(callee);
      if (typeof callback !== "function" || !callable.has(callback)) needsScripts("This call");
      return Reflect.apply(callback, undefined, node.arguments.map(valueOf));
    }
    case "ArrowFunctionExpression": {
      const parameters = node.params.map((each) => keyOf(each, false));
      return allowed((...args: unknown[]) => {
        const given = parameters.map((name, index) => [name, args[index]] as const);
        return evaluate(node.body, { ...names, ...Object.fromEntries(given) });
      });
    }
    default:
      return needsScripts(node.type);
  }
}

function parse(text: string): AnyNode {
  const node = parseExpressionAt(text, 0, { ecmaVersion: "latest", preserveParens: true });
  if (node.end < text.length) throw new SyntaxError(`Unexpected text: ${text.slice(node.end)}`);
  return node;
}

/**
 * Runs the part of JavaScript that templates mostly use, so that they draw with no script running.
 * The result throws where it needs more.
 */
export function readExpression(text: string): Expression {
  const node = parse(`(${text}\n)`);
  return (names) => evaluate(node, names);
}

/** The source of a template literal, cut at its `${…}`. */
export function splitTemplate(text: string): { strings: string[]; expressions: string[] } {
  const source = `\`${text}\``;
  const literal = parse(source);
  if (literal.type !== "TemplateLiteral") throw new SyntaxError("A backtick ends the template.");
  return {
    strings: stringsOf(literal),
    expressions: literal.expressions.map(({ start, end }) => source.slice(start, end)),
  };
}
