import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known } from "../../language/values/signals";
import { EnumConstant, JavaObject, type Value } from "../../language/values/value";
import { dashed, listOf, nonNull, streamOf } from "../core/java-values";
import { FLOW } from "../core/names";
import { refuse } from "../core/refusals";
import { inThemeOrder } from "../core/themes";
import { vaadinMajor } from "../core/turn";
import type { Element, WordList } from "../dom/element";
import { cssName, words } from "../dom/style-text";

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
  /** Until Vaadin 25 a theme list is a copy, which it writes back, and one name in it may have spaces. */
  private copy: string[] | undefined;

  constructor(
    element: Element,
    readonly list: WordList,
  ) {
    super(element, `${FLOW}.dom.${list === "class" ? "ClassList" : "ThemeList"}`);
    const { machine } = element;
    if (list === "theme" && vaadinMajor(machine) < 25)
      this.copy = inThemeOrder(machine, element.words(list));
  }

  get words(): string[] {
    return this.copy ?? this.element.words(this.list);
  }

  /** Each of these says whether the list has changed. */
  add(names: readonly (string | null)[], mayHaveSpaces = false): boolean {
    if (this.copy)
      return this.become(inThemeOrder(this.element.machine, [...this.copy, ...names.map(String)]));
    const added = names.flatMap((name) =>
      name?.trim() && (mayHaveSpaces || !name.includes(" "))
        ? words(name)
        : refuse(`A ${this.list} name cannot be null or empty, or contain spaces`),
    );
    return this.become([...new Set([...this.words, ...added])]);
  }

  removeIf(test: (name: string) => boolean): boolean {
    return this.become(this.words.filter((name) => !test(name)));
  }

  private become(names: string[]): boolean {
    if (names.length === this.words.length) return false;
    if (this.copy) this.copy = names;
    this.element.setAttribute(this.list, names.length > 0 ? names.join(" ") : null);
    return true;
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.words.values();
  }
}

const ALIGNMENTS = "START END FLEX_START FLEX_END SELF_START SELF_END BASELINE INITIAL";

const STYLE_ENUMS = {
  AlignItems: `NORMAL STRETCH CENTER UNSAFE SAFE ${ALIGNMENTS}`,
  AlignSelf: `AUTO NORMAL STRETCH UNSAFE SAFE CENTER ${ALIGNMENTS}`,
  BoxSizing: "CONTENT_BOX BORDER_BOX INITIAL INHERIT",
  Clear: "NONE LEFT RIGHT BOTH INITIAL INHERIT",
  Display: `INLINE BLOCK CONTENTS FLEX GRID INLINE_BLOCK INLINE_FLEX INLINE_GRID INLINE_TABLE
    LIST_ITEM RUN_IN TABLE TABLE_CAPTION TABLE_COLUMN_GROUP TABLE_HEADER_GROUP TABLE_FOOTER_GROUP
    TABLE_ROW_GROUP TABLE_CELL TABLE_COLUMN TABLE_ROW NONE INITIAL INHERIT`,
  FlexBasis: "AUTO MAX_CONTENT MIN_CONTENT FIT_CONTENT CONTENT INITIAL",
  FlexDirection: "ROW ROW_REVERSE COLUMN COLUMN_REVERSE INITIAL",
  FlexWrap: "NOWRAP WRAP WRAP_REVERSE INITIAL",
  FloatCss: "NONE LEFT RIGHT INITIAL INHERIT",
  FontWeight: "NORMAL LIGHTER BOLD BOLDER INITIAL INHERIT",
  JustifyContent: `CENTER START END FLEX_START FLEX_END LEFT RIGHT NORMAL SPACE_BETWEEN SPACE_AROUND
    SPACE_EVENLY STRETCH SAFE UNSAFE INITIAL`,
  Overflow: "VISIBLE HIDDEN CLIP SCROLL AUTO INITIAL INHERIT",
  Position: "STATIC RELATIVE ABSOLUTE FIXED STICKY",
  TextAlign: "LEFT RIGHT CENTER JUSTIFY INITIAL INHERIT",
  Visibility: "VISIBLE HIDDEN COLLAPSE INITIAL INHERIT",
  WhiteSpace: "NORMAL NOWRAP PRE PRE_LINE PRE_WRAP BREAK_SPACES INITIAL INHERIT",
};

const STYLE_SETTERS = words(`Background BackgroundColor BackgroundPosition BackgroundSize Border
  BorderLeft BorderRight BorderTop BorderBottom BorderRadius BoxSizing BoxShadow Clear Cursor Color
  Filter Display Float Font Gap Height MinHeight MaxHeight Margin MarginLeft MarginRight MarginTop
  MarginBottom MarginInlineStart MarginInlineEnd Outline Opacity Overflow Padding PaddingLeft
  PaddingRight PaddingTop PaddingBottom Position Rotate Scale TextAlign TextDecoration Transform
  TransformOrigin Transition Visibility Width MinWidth MaxWidth WhiteSpace Left Right Top Bottom ZIndex
  FontWeight FontSize LineHeight AlignItems AlignSelf FlexWrap FlexGrow FlexShrink JustifyContent
  FlexDirection FlexBasis`);

const addOne = ({ self }: Call<WordsView>, name: string | null): boolean =>
  self.add([name], self.list === "theme");
const removeOne = ({ self }: Call<WordsView>, name: Value): boolean =>
  self.removeIf((each) => each === name);

const WORDS: Methods<WordsView> = {
  "boolean add(String)": addOne,
  "boolean remove(Object)": removeOne,
  "boolean set(String, boolean)": (call, name: string, on: boolean) =>
    on ? addOne(call, name) : removeOne(call, name),
  "boolean addAll(Collection)": ({ self, machine }, names: Value) =>
    self.add([...machine.iterate(names)].map(known) as string[]),
  "boolean removeAll|retainAll(Collection)": ({ self, machine, name }, names: Value) => {
    const listed = [...machine.iterate(names)].map(known);
    return self.removeIf((each) => listed.includes(each) === (name === "removeAll"));
  },
  "boolean removeIf(Predicate)": ({ self, machine }, test: Value) =>
    self.removeIf((word) => known(machine.call(test, word)) === true),
  "boolean contains(Object)": ({ self }, name: string) => self.words.includes(name),
  "boolean containsAll(Collection)": ({ self, machine }, names: Value) =>
    [...machine.iterate(names)].every((name) => self.words.includes(known(name) as string)),
  "clear()": ({ self }) => void self.removeIf(() => true),
  "int size()": ({ self }) => self.words.length,
  "boolean isEmpty()": ({ self }) => self.words.length === 0,
  "String toString()": ({ self }) => `[${self.words.join(", ")}]`,
  "stream|parallelStream|iterator|toArray()": ({ self, machine, name }) =>
    machine.invoke(listOf(machine, self.words), name),
  "toArray(Object)": ({ self, machine }, array: Value) =>
    machine.invoke(listOf(machine, self.words), "toArray", array),
  "forEach(Consumer)": ({ self, machine }, action: Value) => {
    for (const word of self.words) machine.call(action, word);
  },
};

function styleName(name: string | null): string {
  if (name?.trim() && !/^ | $|:/.test(name)) return cssName(name);
  return refuse(`Invalid style property name '${name}'`);
}

/** Follows `Style`, `ClassList` and `ThemeList`, as in Flow 24.9 and 25.3. */
export const ELEMENT_VIEWS = [
  nativeClass<StyleView>(STYLE, {
    changes: "never",
    methods: {
      "this set(String, String)": ({ self }, name: string, value: string | null) =>
        self.element.setStyle(styleName(name), value),
      "String get(String)": ({ self }, name: string) =>
        self.element.style.get(styleName(name)) ?? null,
      "boolean has(String)": ({ self }, name: string) =>
        self.element.style.has(cssName(nonNull(name))),
      "this remove(String)": ({ self }, name: string) =>
        self.element.setStyle(styleName(name), null),
      "this clear()": ({ self }) => self.element.setAttribute("style", null),
      "getNames()": ({ self, machine }) => streamOf(machine, self.element.style.names()),
      [`this ${STYLE_SETTERS.map((name) => `set${name}`).join("|")}(Object)`]: (
        { self, machine, name },
        value: Value,
      ) => {
        const text = value instanceof EnumConstant ? dashed(value) : machine.text(value);
        machine.invoke(
          self,
          "set",
          cssName(name).slice("set-".length),
          value === null ? null : text,
        );
      },
    },
  }),
  ...Object.entries(STYLE_ENUMS).map(([name, constants]) =>
    nativeClass(`${STYLE}.${name}`, { kind: "enum", enumConstants: words(constants) }),
  ),
  ...["ClassList", "ThemeList"].map((name) =>
    nativeClass(`${FLOW}.dom.${name}`, {
      implements: ["java.util.Set"],
      changes: "never",
      methods: WORDS,
    }),
  ),
];
