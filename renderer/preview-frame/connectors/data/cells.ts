import type { Cell, Drawing } from "../../../../shared/preview/protocol/rows";
import { skeleton } from "../../content/safe-content";
import type { Frame } from "../../contract/connector";
import { Stamp, UNREAD } from "./stamp";
import {
  allowed,
  Markup,
  readExpression,
  splitTemplate,
  type Expression,
  type Names,
} from "./template-expression";

/** What Vaadin's components tell a renderer of its item. */
export interface Model {
  item: { key: string; children?: boolean };
  index?: number;
}

const HELPERS: Names = {
  html: (strings: readonly string[], ...values: unknown[]) => new Markup(strings, values),
  appId: "ROOT",
  live: allowed((value: unknown) => value),
};

/** How Flow's `ComponentRenderer` puts its component in a template. */
const COMPONENT = "Vaadin.FlowComponentHost.getNode(appId, item.nodeid)";

function compile(text: string, frame: Frame): Expression {
  if (text === COMPONENT) return ({ item }) => frame.node((item as { nodeid: number }).nodeid);
  if (!frame.scripts) return readExpression(text);
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- The user has agreed to the repository's scripts.
  return new Function("names", `with (names) return (${text});`) as Expression;
}

/** An expression that cannot be worked out leaves a gap, and the rest of its template draws. */
function tolerant(text: string, frame: Frame): Expression {
  let expression: Expression | undefined;
  return (names) => {
    try {
      return (expression ??= compile(text, frame))(names);
    } catch {
      return UNREAD;
    }
  };
}

/** Draws the cells of one renderer. */
export class CellPainter {
  private template:
    { strings: string[]; expressions: Expression[]; functions: string[] } | undefined;
  private stamps = new WeakMap<Element, Stamp>();

  constructor(
    private readonly frame: Frame,
    /** The server method that runs a template's functions. */
    private readonly method = "callRenderer",
  ) {}

  use(drawing: Drawing | undefined): void {
    this.stamps = new WeakMap();
    const source = drawing && splitTemplate(drawing.template);
    this.template = source
      ? {
          strings: source.strings,
          expressions: source.expressions.map((text) => tolerant(text, this.frame)),
          functions: drawing.functions,
        }
      : undefined;
  }

  paint(root: Element, cell: Cell | undefined, model?: Model): void {
    if (cell && typeof cell === "object" && "item" in cell)
      return this.stamp(root, cell.item, model);
    this.stamps.delete(root);
    if (typeof cell === "string") {
      if (root.firstElementChild || root.textContent !== cell) root.textContent = cell;
      return;
    }
    const node = cell ? this.frame.node(cell.node) : skeleton();
    if (root.firstChild !== node || root.lastChild !== node) root.replaceChildren(node ?? "");
  }

  private stamp(root: Element, item: object, model: Model | undefined): void {
    const { template, frame } = this;
    if (!template || !model) return;
    const functions = template.functions.map((name) => {
      const call = (...args: unknown[]): void =>
        void frame
          .server(this.method, name, model.item.key, args[0] instanceof Event ? [] : args)
          .catch(() => undefined);
      return [name, allowed(call)] as const;
    });
    const names = {
      ...HELPERS,
      ...Object.fromEntries(functions),
      item,
      index: model.index,
      model,
      itemKey: model.item.key,
    };
    const values = template.expressions.map((expression) => expression(names));
    const earlier = this.stamps.get(root);
    const stamp = earlier ?? new Stamp(frame, template.strings);
    const content = stamp.filled(values);
    if (!earlier) root.replaceChildren(content);
    this.stamps.set(root, stamp);
  }
}
