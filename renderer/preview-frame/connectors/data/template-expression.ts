import { endOf, Markup, splitTemplate } from "./read-template";

export type Names = Readonly<Record<string, unknown>>;
export type Expression = (names: Names) => unknown;

const TOKEN = /\s*([\w$]+(?:(?<=\d)\.\d+)?|[!=]==?|=>|[<>]=|&&|\|\||\?\?|\?\.(?!\d)|\S)/y;
const LITERALS: Names = { true: true, false: false, null: null, undefined, nothing: undefined };
/** The only methods that a template may call, and only on text, numbers and lists. */
const HARMLESS =
  /^(map|filter|join|includes|indexOf|slice|substring|split|charAt|trim|toFixed|toString|toLocaleString|to(Upper|Lower)Case|(starts|ends)With)$/;

type Operator = (a: never, b: () => never) => unknown;

/** From the loosest to the tightest. */
const OPERATORS: readonly Readonly<Record<string, Operator>>[] = [
  { "||": (a: unknown, b) => a || b(), "??": (a: unknown, b) => a ?? b() },
  { "&&": (a: unknown, b) => a && b() },
  {
    "===": (a, b) => a === b(),
    "!==": (a, b) => a !== b(),
    "==": (a, b) => alike(a, b()),
    "!=": (a, b) => !alike(a, b()),
  },
  {
    "<": (a, b) => a < b(),
    ">": (a, b) => a > b(),
    "<=": (a, b) => a <= b(),
    ">=": (a, b) => a >= b(),
  },
  { "+": (a: number, b: () => number) => a + b(), "-": (a, b) => a - b() },
  { "*": (a, b) => a * b(), "/": (a, b) => a / b(), "%": (a, b) => a % b() },
];

function alike(a: unknown, b: unknown): boolean {
  return a == null || b == null
    ? a == null && b == null
    : a === b || (typeof a !== typeof b && Number(a) === Number(b));
}

/** Only the functions that the template was given or has written can be called. */
const callable = new WeakSet<object>();

export function allowed<Callback extends object>(callback: Callback): Callback {
  callable.add(callback);
  return callback;
}

function read(holder: unknown, key: unknown): unknown {
  const value: unknown =
    holder == null ? undefined : Reflect.get(Object(holder) as object, String(key));
  return typeof value === "function" ? undefined : value;
}

function callMethod(holder: unknown, name: string, args: unknown[]): unknown {
  const isPlain = typeof holder === "string" || typeof holder === "number" || Array.isArray(holder);
  const fits =
    holder instanceof Event
      ? /^(stopPropagation|preventDefault)$/.test(name)
      : isPlain && HARMLESS.test(name);
  if (!fits) throw new TypeError(`${name} is called only while the repository's scripts run.`);
  return Reflect.apply(Reflect.get(Object(holder) as object, name) as () => unknown, holder, args);
}

/** Reads the part of JavaScript that templates mostly use, so that they draw with no script running. */
class Reader {
  private at = 0;

  constructor(private readonly text: string) {}

  whole(): Expression {
    const expression = this.expression();
    if (this.peek() !== "") throw new SyntaxError(`Cannot read ${this.text}`);
    return expression;
  }

  private expression(): Expression {
    const arrow = /^\s*(?:([\w$]+)|\(([\w$,\s]*)\))\s*=>/.exec(this.text.slice(this.at));
    if (arrow) return this.arrow(arrow);
    const test = this.operation(0);
    if (!this.takes("?")) return test;
    const yes = this.expression();
    this.expect(":");
    const no = this.expression();
    return (names) => (test(names) ? yes(names) : no(names));
  }

  private arrow([whole, one, list]: RegExpExecArray): Expression {
    this.at += whole.length;
    const parameters = (one ?? list ?? "").match(/[\w$]+/g) ?? [];
    const body = this.takes("{") ? this.list("}", ";") : [this.expression()];
    return (names) =>
      allowed((...args: unknown[]) => {
        const inner = {
          ...names,
          ...Object.fromEntries(parameters.map((name, index) => [name, args[index]])),
        };
        return body.map((each) => each(inner)).at(-1);
      });
  }

  private operation(level: number): Expression {
    const operators = OPERATORS[level];
    if (!operators) return this.unary();
    let left = this.operation(level + 1);
    while (Object.hasOwn(operators, this.peek())) {
      const [operate, first] = [operators[this.next()] as Operator, left];
      const right = this.operation(level + 1);
      left = (names) => operate(first(names) as never, () => right(names) as never);
    }
    return left;
  }

  private unary(): Expression {
    const sign = ["!", "-"].find((each) => this.takes(each));
    if (!sign) return this.chain(this.primary());
    const operand = this.unary();
    return (names) => (sign === "!" ? !operand(names) : -Number(operand(names)));
  }

  private chain(start: Expression): Expression {
    if (this.takes("(")) {
      const args = this.list(")", ",");
      return this.chain((names) => {
        const callee = start(names);
        if (typeof callee !== "function" || !callable.has(callee))
          throw new TypeError("This is not one of the template's functions.");
        return Reflect.apply(
          callee,
          undefined,
          args.map((each) => each(names)),
        );
      });
    }
    if (this.takes("[")) {
      const [key] = this.list("]", ",");
      return this.chain((names) => read(start(names), key?.(names)));
    }
    if (!this.takes(".") && !this.takes("?.")) return start;
    const name = this.next();
    const args = this.takes("(") ? this.list(")", ",") : undefined;
    return this.chain((names) =>
      args
        ? callMethod(
            start(names),
            name,
            args.map((each) => each(names)),
          )
        : read(start(names), name),
    );
  }

  private primary(): Expression {
    const token = this.next();
    if (token === "(" || token === "[") {
      const items = this.list(token === "(" ? ")" : "]", ",");
      return (names) => (token === "(" ? items.at(-1)?.(names) : items.map((each) => each(names)));
    }
    const isMarkup = token === "html" && this.takes("`");
    if (token === "`" || isMarkup) {
      const { strings, expressions } = splitTemplate(this.quoted());
      const parts = expressions.map(readExpression);
      return (names) => {
        const values = parts.map((each) => each(names));
        return isMarkup ? new Markup(strings, values) : String.raw({ raw: strings }, ...values);
      };
    }
    if (token === "'" || token === '"') {
      const text = this.quoted().replace(/\\(.)/g, "$1");
      return () => text;
    }
    if (/^\d/.test(token)) return () => Number(token);
    if (!/^[\w$]+$/.test(token)) throw new SyntaxError(`Cannot read ${this.text}`);
    return (names) => {
      const holder = [LITERALS, names].find((each) => Object.hasOwn(each, token));
      if (!holder)
        throw new ReferenceError(`${token} is known only while the repository's scripts run.`);
      return holder[token];
    };
  }

  private quoted(): string {
    const [start, end] = [this.at, endOf(this.text, this.at - 1)];
    this.at = end + 1;
    return this.text.slice(start, end);
  }

  private list(closer: string, separator: string): Expression[] {
    const items: Expression[] = [];
    while (!this.takes(closer)) {
      items.push(this.expression());
      if (this.peek() !== closer) this.expect(separator);
    }
    return items;
  }

  private peek(): string {
    TOKEN.lastIndex = this.at;
    return TOKEN.exec(this.text)?.[1] ?? "";
  }

  private next(): string {
    const token = this.peek();
    if (token !== "") this.at = TOKEN.lastIndex;
    return token;
  }

  private takes(token: string): boolean {
    return this.peek() === token && this.next() === token;
  }

  private expect(token: string): void {
    if (!this.takes(token)) throw new SyntaxError(`Cannot read ${this.text}`);
  }
}

/** It throws where the text is more than this can read, and its result where that needs a script. */
export function readExpression(text: string): Expression {
  return new Reader(text).whole();
}
