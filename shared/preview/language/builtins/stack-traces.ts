import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import type { Machine, RunningCall } from "../values/machine";
import { known } from "../values/signals";
import { JavaArray, JavaObject, type JavaThrowable, type Known } from "../values/value";
import { binaryName } from "./class-names";

const ELEMENT = "java.lang.StackTraceElement";
const PARTIAL =
  "A stack trace holds only the code that the preview runs from source, and not the JDK's or Vaadin's.";

class Element extends JavaObject {
  constructor(
    readonly owner: string,
    readonly method: string,
    readonly file: string | null,
    readonly line: number,
  ) {
    super(ELEMENT);
  }

  get text(): string {
    const place =
      this.file === null
        ? "Unknown Source"
        : this.line < 0
          ? this.file
          : `${this.file}:${this.line}`;
    return `${this.owner}.${this.method}(${place})`;
  }
}

export function stackTraceOf(machine: Machine, calls: readonly RunningCall[]): JavaArray {
  machine.assume(PARTIAL);
  return new JavaArray(
    ELEMENT,
    calls.map(
      ({ owner, name, site }) =>
        new Element(
          binaryName(owner),
          name,
          site.path.slice(site.path.lastIndexOf("/") + 1),
          site.line,
        ),
    ),
  );
}

const given = new WeakMap<JavaThrowable, JavaArray>();

function elementsOf(machine: Machine, self: JavaThrowable): JavaArray {
  const set = given.get(self);
  return set ? new JavaArray(ELEMENT, [...set.items]) : stackTraceOf(machine, self.calls);
}

function linesOf(
  machine: Machine,
  self: JavaThrowable,
  start: string,
  seen: Set<JavaThrowable>,
): string[] {
  if (seen.has(self)) return [];
  seen.add(self);
  const cause = known(machine.invoke(self, "getCause")) as JavaThrowable | null;
  return [
    start + machine.text(self),
    ...elementsOf(machine, self).items.map((each) => `\tat ${machine.text(each)}`),
    ...self.suppressed.flatMap((each) =>
      linesOf(machine, each, "Suppressed: ", seen).map((line) => `\t${line}`),
    ),
    ...(cause ? linesOf(machine, cause, "Caused by: ", seen) : []),
  ];
}

export const STACK_TRACE_METHODS: Methods<JavaThrowable> = {
  "getStackTrace()": ({ self, machine }) => elementsOf(machine, self),
  "void setStackTrace(StackTraceElement[])": ({ self }, elements: JavaArray) =>
    void given.set(self, new JavaArray(ELEMENT, [...elements.items])),
  "this fillInStackTrace()": ({ self, machine }) => {
    given.delete(self);
    self.calls = machine.calls();
  },
  "void printStackTrace()": () => undefined,
  "void printStackTrace(Object)": ({ self, machine }, target: Known) => {
    for (const line of linesOf(machine, self, "", new Set()))
      known(machine.invoke(target, "println", line));
  },
};

export const STACK_TRACE_ELEMENT: NativeClass = nativeClass<Element>(ELEMENT, {
  implements: ["java.io.Serializable"],
  changes: "never",
  constructors: {
    "(String, String, String, int)": (_, ...parts: [string, string, string | null, number]) =>
      new Element(...parts),
  },
  methods: {
    "String getClassName()": ({ self }) => self.owner,
    "String getMethodName()": ({ self }) => self.method,
    "String getFileName()": ({ self }) => self.file,
    "int getLineNumber()": ({ self }) => self.line,
    "boolean isNativeMethod()": () => false,
    "String toString()": ({ self }) => self.text,
    "boolean equals(Object)": ({ self }, other: Known) =>
      other instanceof Element && other.text === self.text,
  },
});
