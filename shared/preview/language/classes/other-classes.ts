import { UNKNOWN_CLASS } from "../library/native-class";
import { LoadedClass } from "./loaded-class";
import type { Runtime } from "./runtime";

export class PrimitiveClass extends LoadedClass {
  readonly kind = "primitive";
  readonly origin = "library";
}

export class ArrayClass extends LoadedClass {
  readonly kind = "array";
  readonly origin = "library";

  constructor(
    runtime: Runtime,
    override readonly componentType: LoadedClass,
  ) {
    super(runtime, `${componentType.name}[]`, `${componentType.simpleName}[]`);
  }

  override get interfaces(): readonly LoadedClass[] {
    return ["java.lang.Cloneable", "java.io.Serializable"].map((name) =>
      this.runtime.classNamed(name),
    );
  }
}

/** A class that is neither in the repository nor modelled. */
export class UnknownClass extends LoadedClass {
  readonly kind = "class";
  readonly origin = "unknown";

  override get superclass(): LoadedClass | undefined {
    // Going by its name lets a demo throw and catch another library's exception.
    const base = /(Exception|Error)$/.test(this.name) ? "java.lang.Exception" : UNKNOWN_CLASS;
    return this.runtime.findLibraryClass(base);
  }
}

/** The same, where it is implemented: then it brings no state and no methods. */
export class UnknownInterface extends LoadedClass {
  readonly kind = "interface";
  readonly origin = "unknown";
}
