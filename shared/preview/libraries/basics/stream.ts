import type { Machine } from "../../language/values/machine";
import {
  double,
  JavaArray,
  JavaFunction,
  JavaObject,
  type Value,
} from "../../language/values/value";
import { illegalState } from "./failures";
import { asLong, asNumber } from "./objects";
import type { Shape } from "./optional";

/** A stream pulls its elements one at a time, so nothing runs before a terminal operation. */
export class JavaStream extends JavaObject {
  private used = false;
  /** The handlers of `onClose`, which all the stages of a pipeline share. */
  closers: Value[] = [];
  /** Gives the count, where the JDK knows it without running the pipeline. */
  size: (() => number) | undefined;

  constructor(
    private readonly open: () => Iterable<Value>,
    readonly shape: Shape = "",
    /** The sources and functions that `open` uses, so that passing over the stream reaches them. */
    readonly inputs: readonly Value[] = [],
  ) {
    super(`java.util.stream.${shape}Stream`);
  }

  override deferredFunctions(): JavaFunction[] {
    return this.inputs.flatMap((input) =>
      input instanceof JavaStream
        ? input.deferredFunctions()
        : input instanceof JavaFunction
          ? input
          : [],
    );
  }

  /** Uses the stream up. The result can be iterated once. */
  take(machine: Machine): Iterable<Value> {
    if (this.used) illegalState("stream has already been operated upon or closed");
    this.used = true;
    const { open } = this;
    return (function* () {
      for (const item of open()) {
        machine.step();
        yield item;
      }
    })();
  }
}

export function streamOf(items: readonly Value[], shape: Shape = ""): JavaStream {
  const stream = new JavaStream(() => items, shape, [
    new JavaArray("java.lang.Object", items as Value[]),
  ]);
  stream.size = () => items.length;
  return stream;
}

/** Widens what a lambda returned to a primitive stream's type. */
export function widened(shape: Shape, value: Value): Value {
  if (shape === "") return value;
  if (shape === "Long") return asLong(value);
  return shape === "Int" ? asNumber(value) : double(asNumber(value));
}
