import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known, Thrown } from "../../language/values/signals";
import { JavaThrowable, type Value } from "../../language/values/value";
import { fail, noSuchElement, required } from "../basics/failures";
import { combinedHash, holds, stateOf } from "../basics/objects";
import { JavaOptional, optionalOf, type Shape } from "../basics/optional";
import { streamOf, widened } from "../basics/stream";

function valueOf({ value }: JavaOptional): Value {
  return value ?? noSuchElement("No value present");
}

function transformed(machine: Machine, optional: JavaOptional, change: Value): Value {
  return optional.value === null ? null : known(machine.call(change, optional.value));
}

const OBJECT_METHODS: Methods<JavaOptional> = {
  "map(Function/1)": ({ machine, self }, change: Value) =>
    optionalOf(transformed(machine, self, change)),
  "flatMap(Function/1)": ({ machine, self }, change: Value) =>
    self.value === null ? self : required(transformed(machine, self, change)),
  "filter(Predicate/1)": ({ machine, self }, test: Value) =>
    self.value === null || holds(machine, test, self.value) ? self : optionalOf(null),
  "or(Supplier/0)": ({ machine, self }, other: Value) =>
    self.value === null ? required(machine.call(other)) : self,
};

function optionalClass(shape: Shape): NativeClass {
  const type = shape.toLowerCase() || "T";
  const of = (value: Value): JavaOptional => new JavaOptional(widened(shape, value), shape);
  return nativeClass<JavaOptional>(`java.util.Optional${shape}`, {
    statics: {
      "empty()": () => new JavaOptional(null, shape),
      "of(T?)": (_, value: Value) => of(value ?? fail("NullPointerException", null)),
      "ofNullable(T)": (_, value: Value) => optionalOf(value),
    },
    methods: {
      ...(shape ? {} : OBJECT_METHODS),
      "isPresent()": ({ self }) => self.value !== null,
      "isEmpty()": ({ self }) => self.value === null,
      [`${type} ${shape ? `getAs${shape}` : "get"}|orElseThrow()`]: ({ self }) => valueOf(self),
      [`${type} orElse(T?)`]: ({ self }, other: Value) => self.value ?? widened(shape, other),
      [`${type} orElseGet(Supplier/0)`]: ({ machine, self }, other: Value) =>
        self.value ?? widened(shape, machine.call(other)),
      [`${type} orElseThrow(Supplier/0)`]: ({ machine, self }, failure: Value) => {
        if (self.value !== null) return self.value;
        throw new Thrown(stateOf(machine.call(failure), JavaThrowable));
      },
      "ifPresent(Consumer/1)": ({ machine, self }, action: Value) => {
        if (self.value !== null) machine.call(action, self.value);
      },
      "ifPresentOrElse(Consumer/1, Runnable/0)": (
        { machine, self },
        action: Value,
        other: Value,
      ) => {
        if (self.value === null) machine.call(other);
        else machine.call(action, self.value);
      },
      "stream()": ({ self }) => streamOf(self.value === null ? [] : [self.value], shape),
      "equals(Object)": ({ machine, self }, other: Value) =>
        other instanceof JavaOptional &&
        other.className === self.className &&
        machine.equals(self.value, other.value),
      "hashCode()": ({ machine, self }) => combinedHash(machine, [self.value], 0),
      "toString()": ({ machine, self }) =>
        `Optional${shape}${self.value === null ? ".empty" : `[${machine.text(self.value)}]`}`,
    },
  });
}

/** Follows Optional and its primitive kin, of JDK 17. */
export const OPTIONAL_CLASSES = (["", "Int", "Long", "Double"] as const).map(optionalClass);
