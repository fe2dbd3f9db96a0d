import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import { javaError } from "../../../language/values/signals";
import type { Value } from "../../../language/values/value";
import { componentsIn, elementOf, type Component } from "../../core/component";
import { listOf, optionalOf } from "../../core/java-values";
import { refuse } from "../../core/refusals";
import { delegating, forEach, type Text } from "../base/members";
import { container, inHtml, partOf } from "./containers";

type Self = Call<Component>;

function childrenOf({ self }: Self, tags: RegExp): Component[] {
  return componentsIn(self.element).filter(({ element }) => tags.test(element.tag));
}

const counted = (number: number): number => (number < 0 ? refuse(`${number} is negative`) : number);

function insertNew({ self, machine }: Self, name: string, index?: number): Value {
  const made = machine.create(inHtml(name));
  self.element.insert(index ?? self.element.children.length, elementOf(machine, made));
  return made;
}

/** The methods over one kind of child, such as `getRow`, `addRow` and `removeRow`. */
function childMethods(noun: string, tags: RegExp, className?: string): Methods<Component> {
  return {
    [`get${noun}(int)`]: (call, index: number) =>
      optionalOf(call.machine, childrenOf(call, tags)[counted(index)]),
    [`get${noun === "Cell" ? "AllCell" : noun}s()`]: (call) =>
      listOf(call.machine, childrenOf(call, tags)),
    [`remove${noun}(int)`]: (call, index: number) =>
      childrenOf(call, tags)[counted(index)]?.element.remove(),
    ...delegating({ [`remove${noun}(Component)`]: "remove" }),
    ...(className && {
      [`add${noun}()`]: (call: Self) => insertNew(call, className),
      [`insert${noun}(int)`]: (call: Self, index: number) => insertNew(call, className, index),
    }),
  };
}

const ROWS: Methods<Component> = {
  ...childMethods("Row", /^tr$/, "NativeTableRow"),
  ...delegating({ "addRows(Component...)": "add", "removeRows(Component...)": "remove" }),
  "removeAllRows()": ({ self }) => self.element.removeChildren(),
  "getRowCount()": (call) => childrenOf(call, /^tr$/).length,
  "getRowIndex(Component)": (call, row: Component) => childrenOf(call, /^tr$/).indexOf(row),
  "replaceRow(int, Component)": (call, index: number, row: Value) =>
    call.machine.invoke(call.self, "replace", childrenOf(call, /^tr$/)[index] ?? null, row),
};

const SPANS = forEach(["Colspan", "Rowspan"], (javaName): Methods<Component> => {
  const name = javaName.toLowerCase();
  return {
    [`set${javaName}(int)`]: ({ self }, span: number) =>
      self.element.setAttribute(name, `${counted(span)}`),
    [`get${javaName}()`]: ({ self }) => Number(self.element.getAttribute(name) ?? 1),
    [`reset${javaName}()`]: ({ self }) => self.element.setAttribute(name, null),
  };
});

const bodiesOf = (call: Self): Component[] => childrenOf(call, /^tbody$/);
const addBody = (call: Self): Value =>
  insertNew(call, "NativeTableBody", childrenOf(call, /^(caption|thead|tbody)$/).length);
const captionOf = ({ self }: Self): Value => partOf(self, "NativeTableCaption", 0);

const TABLE: Methods<Component> = {
  "getCaption()": captionOf,
  "getCaptionText()": (call) => childrenOf(call, /^caption$/)[0]?.element.getText() ?? "",
  "setCaptionText(String?)": (call, text: Text) =>
    elementOf(call.machine, captionOf(call)).setText(text),
  "getHead()": (call) =>
    partOf(call.self, "NativeTableHeader", childrenOf(call, /^caption$/).length),
  "getFoot()": ({ self }) => partOf(self, "NativeTableFooter"),
  "addBody()": addBody,
  "getBody()": (call) => bodiesOf(call)[0] ?? addBody(call),
  "getBody(int)": (call, index: number) => {
    const body = bodiesOf(call)[index] ?? (index === 0 ? addBody(call) : null);
    if (body === null) throw javaError("IndexOutOfBoundsException", `No body at index ${index}`);
    return body;
  },
  "getBodies()": (call) => listOf(call.machine, bodiesOf(call)),
  "removeBody(int)": (call, index: number) =>
    elementOf(call.machine, call.machine.invoke(call.self, "getBody", index)).remove(),
  ...delegating({ "removeBody(Component)": "remove" }),
  ...forEach(
    Object.entries({ Caption: /^caption$/, Head: /^thead$/, Foot: /^tfoot$/, Body: /^tbody$/ }),
    ([name, tag]) => ({
      [`remove${name}()`]: (call: Self) => childrenOf(call, tag)[0]?.element.remove(),
    }),
  ),
};

/** Follows `NativeTable` and its parts, as in Flow 24.9 and 25.3. */
export const TABLES: NativeClass[] = [
  container("NativeTable", "table", { methods: TABLE }),
  container("NativeTableCaption", "caption"),
  container("NativeTableHeader", "thead", { methods: ROWS }),
  container("NativeTableBody", "tbody", { methods: ROWS }),
  container("NativeTableFooter", "tfoot", { methods: ROWS }),
  container("NativeTableRow", "tr", {
    methods: {
      ...childMethods("Cell", /^t[dh]$/),
      ...childMethods("HeaderCell", /^th$/, "NativeTableHeaderCell"),
      ...childMethods("DataCell", /^td$/, "NativeTableCell"),
    },
  }),
  container("NativeTableCell", "td", { methods: SPANS }),
  container("NativeTableHeaderCell", "th", { methods: SPANS }),
];
