import { nativeClass, type Methods, type NativeClass } from "../library/native-class";
import { annotationOf, JavaClass, type Annotated, type JavaAnnotation } from "../values/java-class";
import type { Machine } from "../values/machine";
import { EnumConstant, JavaArray } from "../values/value";

const ANNOTATION = "java.lang.annotation.Annotation";
/** Of the annotations whose declaration is not at hand, these are known not to outlast the compiler. */
const COMPILE_TIME = /^(lombok\.|(java\.lang\.)?(Override|SuppressWarnings)$)/;

/** JLS 9.6.4.2 */
function isRetained(machine: Machine, annotation: JavaAnnotation): boolean {
  const type = machine.classOf(annotation);
  if (type.origin !== "source") return !COMPILE_TIME.test(type.name);
  const policy = annotationOf(type, "Retention")?.get("value");
  return policy instanceof EnumConstant && policy.name === "RUNTIME";
}

/** JLS 9.6.4.3. Of an annotation whose declaration is not at hand, only a class's own is seen. */
function present(machine: Machine, target: Annotated, withInherited: boolean): JavaAnnotation[] {
  const own = target.annotations.filter((each) => isRetained(machine, each));
  const parent = withInherited && target instanceof JavaClass ? target.superclass : undefined;
  if (!parent || parent.ancestry.includes(target as JavaClass)) return own;
  const inherited = present(machine, parent, true).filter(
    (each) =>
      annotationOf(machine.classOf(each), "Inherited") &&
      !own.some(({ className }) => className === each.className),
  );
  return [...inherited, ...own];
}

/** `AnnotatedElement` */
export function annotationMethods<Self>(targetOf: (self: Self) => Annotated): Methods<Self> {
  const all = (
    { machine, self, name }: { machine: Machine; self: Self; name: string },
    type?: JavaClass,
  ): JavaAnnotation[] =>
    present(machine, targetOf(self), !name.includes("Declared")).filter(
      ({ className }) => !type || className === type.name,
    );
  return {
    "A getAnnotation|getDeclaredAnnotation(Class)": (call, type: JavaClass) =>
      all(call, type)[0] ?? null,
    "getAnnotationsByType|getDeclaredAnnotationsByType(Class)": (call, type: JavaClass) =>
      new JavaArray(type.name, all(call, type)),
    "getAnnotations|getDeclaredAnnotations()": (call) => new JavaArray(ANNOTATION, all(call)),
    "boolean isAnnotationPresent(Class)": (call, type: JavaClass) => all(call, type).length > 0,
  };
}

export const ANNOTATIONS: readonly NativeClass[] = [
  nativeClass(ANNOTATION, {
    kind: "interface",
    changes: "never",
    methods: { "Class annotationType()": ({ self, machine }) => machine.classOf(self) },
  }),
  nativeClass("java.lang.annotation.RetentionPolicy", {
    enumConstants: ["SOURCE", "CLASS", "RUNTIME"],
  }),
  nativeClass("java.lang.reflect.AnnotatedElement", { kind: "interface" }),
];
