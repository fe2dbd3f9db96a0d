import type { LoadedClass } from "../classes/loaded-class";
import type { SourceClass } from "../classes/source-class";
import { annotationOf, JavaClass } from "../values/java-class";
import { annotationOn } from "./written";

const found = new WeakMap<SourceClass, LoadedClass[]>();

/** The classes whose static methods `@ExtensionMethod` lets code in this class call on objects. */
export function extensionsIn(type: SourceClass): readonly LoadedClass[] {
  let extensions = found.get(type);
  if (!extensions) {
    const { outer } = type.nesting;
    const listed =
      annotationOn(type.declaration, "ExtensionMethod") &&
      annotationOf(type, "ExtensionMethod")?.list("value");
    const own = (listed ?? []).filter((each) => each instanceof JavaClass) as LoadedClass[];
    found.set(type, (extensions = [...own, ...(outer ? extensionsIn(outer) : [])]));
  }
  return extensions;
}
