import { type Methods, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaFunction, JavaObject, type Value } from "../../language/values/value";
import { fail, giveUp, illegalArgument, illegalState, required } from "../basics/failures";
import { forEachOf, Holder, rejectingNull } from "../basics/objects";
import { JavaStream, streamOf } from "../basics/stream";
import { compile, searchIn } from "./patterns";
import { expand, replaceMatches, split } from "./replacing";
import type { Match, Search } from "./search";
import { FLAGS, type Regex } from "./syntax";

const PATTERN = "java.util.regex.Pattern";
const RESULT = "java.util.regex.MatchResult";

class Matcher extends JavaObject {
  /** Where `appendReplacement` has got to. */
  appended = 0;
  exhausted = false;

  constructor(
    public search: Search,
    public match?: Match,
    className = "java.util.regex.Matcher",
  ) {
    super(className);
  }

  get found(): Match {
    return this.match ?? illegalState();
  }

  override alsoChangedBy(name: string): JavaObject | undefined {
    return name === "find" || name === "matches" ? this : undefined;
  }

  reset(): void {
    Object.assign(this, { match: undefined, appended: 0, exhausted: false });
    Object.assign(this.search, { start: 0, end: this.search.text.length });
  }

  /** Goes on with another pattern or text, and keeps the rest of the search's settings. */
  use(search: Search): void {
    const { start, end, isTransparent, isAnchoring } = this.search;
    this.search = Object.assign(search, { start, end, isTransparent, isAnchoring });
  }

  settle(match: Match | undefined): boolean {
    this.match = match;
    return match !== undefined;
  }

  find(): boolean {
    this.exhausted ||= !this.settle(this.search.after(this.match));
    return !this.exhausted;
  }

  indexOf(group: number | string): number {
    const { names, groupCount } = this.search.regex;
    if (typeof group === "string") {
      return names.get(group) ?? illegalArgument(`No group with name <${group}>`);
    }
    return group >= 0 && group <= groupCount
      ? group
      : fail("IndexOutOfBoundsException", `No group ${group}`);
  }
}

function replace(matcher: Matcher, name: string, replacement: () => string): string {
  matcher.reset();
  const each = (match: Match): string => {
    matcher.match = match;
    return expand(matcher.search, match, replacement());
  };
  return replaceMatches(matcher.search, each, name === "replaceFirst" ? 1 : Infinity);
}

function predicate(machine: Machine, regex: Regex, whole: boolean): JavaFunction {
  return new JavaFunction("java.util.function.Predicate", (text) => {
    const search = searchIn(machine, regex, machine.text(required(text)));
    return (whole ? search.at(0, true) : search.from(0)) !== undefined;
  });
}

/** Follows java.util.regex, of JDK 17. */
export const REGEX_CLASSES = [
  nativeClass<Holder<Regex>>(PATTERN, {
    implements: ["java.io.Serializable"],
    changes: "never",
    constants: FLAGS,
    statics: rejectingNull({
      "compile(String)": ({ machine }, source: string) =>
        new Holder(PATTERN, compile(machine, source)),
      "compile(String, int)": ({ machine }, source: string, flags: number) =>
        new Holder(PATTERN, compile(machine, source, flags)),
      "matches(String, CharSequence)": ({ machine }, source: string, text: string) =>
        searchIn(machine, source, text).at(0, true) !== undefined,
      "quote(String)": (_, text: string) => `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`,
    }),
    methods: rejectingNull({
      "pattern|toString()": ({ self }) => self.value.source,
      "flags()": ({ self: { value } }) =>
        /\(\?[a-z-]+\)/.test(value.source)
          ? giveUp("JDKs differ in the flags of this pattern")
          : value.flags,
      "matcher(CharSequence)": ({ machine, self }, text: string) =>
        new Matcher(searchIn(machine, self.value, text)),
      "String[] split(CharSequence)": ({ machine, self }, text: string) =>
        split(searchIn(machine, self.value, text), 0),
      "String[] split(CharSequence, int)": ({ machine, self }, text: string, limit: number) =>
        split(searchIn(machine, self.value, text), limit),
      "splitAsStream(CharSequence)": ({ machine, self }, text: string) =>
        streamOf(split(searchIn(machine, self.value, text), 0)),
      "asPredicate|asMatchPredicate()": ({ machine, self, name }) =>
        predicate(machine, self.value, name !== "asPredicate"),
    }),
  }),
  nativeClass<Matcher>(RESULT, {
    kind: "interface",
    methods: {
      "groupCount()": ({ self }) => self.search.regex.groupCount,
      ...forEachOf(["", "int", "String"], (parameter): Methods<Matcher> => ({
        [`group(${parameter})`]: ({ self }, group: number | string = 0) =>
          self.search.group(self.found, self.indexOf(group)),
        [`start|end(${parameter})`]: ({ self, name }, group: number | string = 0) =>
          self.found[2 * self.indexOf(group) + Number(name === "end")],
      })),
    },
  }),
  nativeClass<Matcher>("java.util.regex.Matcher", {
    implements: [RESULT],
    statics: { "quoteReplacement(String)": (_, text: string) => text.replace(/[\\$]/g, "\\$&") },
    methods: rejectingNull({
      "matches|lookingAt()": ({ self, name }) =>
        self.settle(self.search.at(self.search.start, name === "matches")),
      "this region(int, int)": ({ self }, start: number, end: number) => {
        if (start < 0 || start > end || end > self.search.text.length)
          fail("IndexOutOfBoundsException");
        self.reset();
        Object.assign(self.search, { start, end });
      },
      "regionStart()": ({ self }) => self.search.start,
      "regionEnd()": ({ self }) => self.search.end,
      "this useTransparentBounds(boolean)": ({ self }, on: boolean) =>
        void (self.search.isTransparent = on),
      "this useAnchoringBounds(boolean)": ({ self }, on: boolean) =>
        void (self.search.isAnchoring = on),
      "find()": ({ self }) => self.find(),
      "find(int)": ({ self }, start: number) => {
        if (start < 0 || start > self.search.text.length) fail("IndexOutOfBoundsException");
        self.reset();
        return self.settle(self.search.from(start));
      },
      "this reset()": ({ self }) => self.reset(),
      "this reset(CharSequence)": ({ machine, self }, text: string) => {
        self.use(searchIn(machine, self.search.regex, text));
        self.reset();
      },
      "this usePattern(Pattern)": ({ machine, self }, { value }: Holder<Regex>) =>
        self.use(searchIn(machine, value, self.search.text)),
      "pattern()": ({ self }) => new Holder(PATTERN, self.search.regex),
      "toMatchResult()": ({ self }) => new Matcher(self.search, self.match, RESULT),
      "results()": ({ self }) =>
        new JavaStream(function* () {
          while (self.find()) yield new Matcher(self.search, self.match, RESULT);
        }),
      "replaceAll|replaceFirst(String)": ({ self, name }, text: string) =>
        replace(self, name, () => text),
      "replaceAll|replaceFirst(Function/1)": ({ machine, self, name }, make: Value) =>
        replace(self, name, () => machine.text(required(machine.call(make, self)))),
      "this appendReplacement(Object, String)": (
        { machine, self },
        target: Value,
        text: string,
      ) => {
        const { found, search } = self;
        const before = search.text.slice(self.appended, found[0]);
        machine.invoke(target, "append", before + expand(search, found, text));
        self.appended = found[1] ?? 0;
      },
      "appendTail(Object)": ({ machine, self }, target: Value) =>
        machine.invoke(target, "append", self.search.text.slice(self.appended)),
    }),
  }),
];
