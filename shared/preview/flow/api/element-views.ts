import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { javaError } from "../../language/values/signals";
import { EnumConstant, JavaObject, type Value } from "../../language/values/value";
import type { Element, WordList } from "../dom/element";
import { cssName, words } from "../dom/style-text";
import { dashed, listOf, streamOf } from "../core/java-values";
import { FLOW } from "../core/names";

const STYLE = `${FLOW}.dom.Style`;

/** A part of an element that Java handles as an object of its own. */
class View extends JavaObject {
  constructor(
    readonly element: Element,
    className: string,
  ) {
    super(className);
  }

  override noticeCall(machine: Machine, name: string, args: readonly Value[]): void {
    this.element.noticeCall(machine, name, args);
  }
}

export class StyleView extends View {
  constructor(element: Element) {
    super(element, STYLE);
  }
}

export class WordsView extends View {
  constructor(
    element: Element,
    readonly list: WordList,
  ) {
    super(element, `${FLOW}.dom.${list === "class" ? "ClassList" : "ThemeList"}`);
  }

  get words(): string[] {
    return this.element.words(this.list);
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.words.values();
  }
}

const STYLE_ENUMS = words(`BoxSizing Clear Display FloatCss Overflow Position TextAlign Visibility
  WhiteSpace FontWeight AlignItems AlignSelf FlexWrap JustifyContent FlexDirection FlexBasis`);

const STYLE_SETTERS = words(`Background BackgroundColor BackgroundPosition BackgroundSize Border
  BorderLeft BorderRight BorderTop BorderBottom BorderRadius BoxSizing BoxShadow Clear Cursor Color
  Filter Display Float Font Gap Height MinHeight MaxHeight Margin MarginLeft MarginRight MarginTop
  MarginBottom MarginInlineStart MarginInlineEnd Outline Opacity Overflow Padding PaddingLeft
  PaddingRight PaddingTop PaddingBottom Position Rotate Scale TextAlign TextDecoration Transform
  TransformOrigin Transition Visibility Width MinWidth MaxWidth WhiteSpace Left Right Top Bottom ZIndex
  FontWeight FontSize LineHeight AlignItems AlignSelf FlexWrap FlexGrow FlexShrink JustifyContent
  FlexDirection FlexBasis`);

function toggleAll({ self, machine }: Call<WordsView>, names: Value, on: boolean): boolean {
  const text = [...machine.iterate(names)].map((name) => machine.text(name)).join(" ");
  return self.element.toggle(self.list, text, on);
}

const WORDS: Methods<WordsView> = {
  "boolean add(String)": ({ self }, name: string | null) => {
    if (name && !(self.list === "class" && /\s/.test(name)))
      return self.element.toggle(self.list, name);
    throw javaError("IllegalArgumentException", "Class name cannot be empty or contain spaces");
  },
  "boolean remove(String)": ({ self }, name: string) => self.element.toggle(self.list, name, false),
  "boolean set(String, boolean)": ({ self }, name: string, on: boolean) =>
    self.element.toggle(self.list, name, on),
  "boolean addAll(Collection)": (call, names: Value) => toggleAll(call, names, true),
  "boolean removeAll(Collection)": (call, names: Value) => toggleAll(call, names, false),
  "boolean removeIf(Predicate)": ({ self, machine }, test: Value) => {
    const chosen = self.words.filter((word) => machine.call(test, word) === true);
    return self.element.toggle(self.list, chosen.join(" "), false);
  },
  "boolean contains(String)": ({ self }, name: string) => self.words.includes(name),
  "clear()": ({ self }) => self.element.setAttribute(self.list, null),
  "int size()": ({ self }) => self.words.length,
  "boolean isEmpty()": ({ self }) => self.words.length === 0,
  "String toString()": ({ self }) => `[${self.words.join(", ")}]`,
  "stream|iterator()": ({ self, machine, name }) =>
    machine.invoke(listOf(machine, self.words), name),
  "forEach(Consumer)": ({ self, machine }, action: Value) => {
    for (const word of self.words) machine.call(action, word);
  },
};

export const ELEMENT_VIEWS = [
  nativeClass<StyleView>(STYLE, {
    changes: "never",
    methods: {
      "this set(String, String)": ({ self }, name: string, value: string | null) =>
        self.element.setStyle(name, value),
      "String get(String)": ({ self }, name: string) =>
        self.element.style.get(cssName(name)) ?? null,
      "boolean has(String)": ({ self }, name: string) => self.element.style.has(cssName(name)),
      "this remove(String)": ({ self }, name: string) => self.element.setStyle(name, null),
      "this clear()": ({ self }) => self.element.setAttribute("style", null),
      "getNames()": ({ self, machine }) => streamOf(machine, self.element.style.keys()),
      [`this ${STYLE_SETTERS.map((name) => `set${name}`).join("|")}(Object)`]: (
        { self, machine, name },
        value: Value,
      ) => {
        const text = value instanceof EnumConstant ? dashed(value) : machine.text(value);
        self.element.setStyle(cssName(name).slice("set-".length), value === null ? null : text);
      },
    },
  }),
  ...STYLE_ENUMS.map((name) =>
    nativeClass(`${STYLE}.${name}`, {
      changes: "never",
      constant: (constant) =>
        Object.assign(new EnumConstant(`${STYLE}.${name}`), { name: constant }),
    }),
  ),
  ...["ClassList", "ThemeList"].map((name) =>
    nativeClass(`${FLOW}.dom.${name}`, {
      implements: ["java.util.Set"],
      changes: "never",
      methods: WORDS,
    }),
  ),
];
