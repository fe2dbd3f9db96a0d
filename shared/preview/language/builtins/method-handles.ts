import { nativeClass, type NativeClass } from "../library/native-class";
import type { JavaClass, JavaMethod } from "../values/java-class";
import { GiveUp, javaError } from "../values/signals";
import { JavaObject, type Value } from "../values/value";
import { methodTaking } from "./modelled-method";
import type { Reflected } from "./reflected";

const HANDLES = "java.lang.invoke.MethodHandles";
const LOOKUP = `${HANDLES}.Lookup`;
const HANDLE = "java.lang.invoke.MethodHandle";
const METHOD_TYPE = "java.lang.invoke.MethodType";

class MethodType extends JavaObject {
  constructor(readonly parameters: readonly JavaClass[]) {
    super(METHOD_TYPE);
  }
}

class Handle extends JavaObject {
  constructor(readonly run: (args: readonly Value[]) => Value) {
    super(HANDLE);
  }
}

function handleOf(method: JavaMethod): Handle {
  return new Handle((args) =>
    method.modifiers.has("static")
      ? method.invoke(null, args)
      : method.invoke(args[0] ?? null, args.slice(1)),
  );
}

function find(owner: JavaClass, name: string, { parameters }: MethodType): Handle {
  const method = methodTaking(owner, name, parameters);
  if (method) return handleOf(method);
  if (owner.ancestry.every((each) => each.origin === "source" || each.name === "java.lang.Object"))
    throw javaError("NoSuchMethodException", `no such method: ${owner.name}.${name}`);
  throw new GiveUp(`The preview does not know ${owner.simpleName}.${name}.`);
}

export const METHOD_HANDLES: readonly NativeClass[] = [
  nativeClass(HANDLES, {
    statics: {
      "lookup|publicLookup()": () => new JavaObject(LOOKUP),
      "privateLookupIn(Class, Lookup)": () => new JavaObject(LOOKUP),
    },
  }),
  nativeClass(LOOKUP, {
    changes: "never",
    methods: {
      "findStatic|findVirtual(Class, String, MethodType)": (_, ...query: Parameters<typeof find>) =>
        find(...query),
      "unreflect(Method)": (_, method: Reflected<JavaMethod>) => handleOf(method.of),
    },
  }),
  nativeClass(METHOD_TYPE, {
    changes: "never",
    statics: {
      "methodType(Class, Class...)": (_, _result: JavaClass, parameters: JavaClass[]) =>
        new MethodType(parameters),
    },
  }),
  nativeClass<Handle>(HANDLE, {
    changes: "by-property",
    methods: {
      // Arguments are converted where the method is called.
      "this asType(MethodType)": () => undefined,
      "bindTo(Object?)": ({ self }, first: Value) =>
        new Handle((args) => self.run([first, ...args])),
      "Object invoke|invokeExact|invokeWithArguments(Object?...)": ({ self }, args: Value[]) =>
        self.run(args),
    },
  }),
];
