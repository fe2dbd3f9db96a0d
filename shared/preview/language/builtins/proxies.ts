import { LoadedClass } from "../classes/loaded-class";
import type { Callable, Runtime } from "../classes/runtime";
import { nativeClass, type Call, type NativeClass } from "../library/native-class";
import type { JavaClass, JavaMethod } from "../values/java-class";
import { javaError } from "../values/signals";
import { JavaArray, JavaObject, type Value } from "../values/value";
import { asJavaMethod } from "./modelled-method";
import { Reflected } from "./reflected";

const PROXY = "java.lang.reflect.Proxy";
const HANDLER = "java.lang.reflect.InvocationHandler";
const PUBLIC: ReadonlySet<string> = new Set(["public"]);

class ProxyObject extends JavaObject {
  constructor(
    type: ProxyClass,
    readonly handler: Value,
  ) {
    super(PROXY);
    this.type = type;
  }
}

/** A class made at run time, which hands each method of its interfaces to an `InvocationHandler`. */
export class ProxyClass extends LoadedClass {
  readonly kind = "class";
  readonly origin = "library";

  constructor(
    runtime: Runtime,
    private readonly implemented: readonly LoadedClass[],
  ) {
    super(runtime, "<proxy>", "Proxy");
  }

  override get superclass(): LoadedClass {
    return this.runtime.classNamed(PROXY);
  }

  override get interfaces(): readonly LoadedClass[] {
    return this.implemented;
  }

  override get constructors(): readonly JavaMethod[] {
    const handler = { ...this.runtime.classNamed(HANDLER).use, name: "handler", annotations: [] };
    return [
      {
        name: "",
        owner: this,
        modifiers: PUBLIC,
        site: undefined,
        annotations: [],
        parameters: [handler],
        returns: this.use,
        invoke: (_, [given = null]) => new ProxyObject(this, given),
      },
    ];
  }

  override ownMethods(name: string): readonly Callable[] {
    const owners = /^(equals|hashCode|toString)$/.test(name)
      ? [this.runtime.classNamed("java.lang.Object")]
      : this.implemented;
    return owners
      .flatMap((owner) => owner.methods(name).filter((method) => method.owner.kind === owner.kind))
      .filter(({ modifiers }) => !modifiers.has("static") && !modifiers.has("private"))
      .map((method) => this.forwarding(method));
  }

  private forwarding(method: Callable): Callable {
    const { name, takes, isVarargs, result } = method;
    const { runtime } = this;
    const reflected = new Reflected("Method", asJavaMethod(method));
    const run = (self: Value, args: Value[]): Value => {
      const given = args.length === 0 ? null : new JavaArray("java.lang.Object", args);
      const value = runtime.call((self as ProxyObject).handler, self, reflected, given);
      return !result
        ? value
        : result.type.name === "void"
          ? null
          : runtime.convert(value, result.type);
    };
    return { name, owner: this, takes, isVarargs, result, modifiers: PUBLIC, run };
  }
}

function proxyClass({ type }: Call<null>, interfaces: readonly JavaClass[]): ProxyClass {
  const stranger = interfaces.find(
    ({ kind, origin }) => kind !== "interface" && origin !== "unknown",
  );
  if (stranger) throw javaError("IllegalArgumentException", `${stranger.name} is not an interface`);
  return new ProxyClass((type as LoadedClass).runtime, interfaces as LoadedClass[]);
}

export const PROXIES: readonly NativeClass[] = [
  nativeClass(HANDLER, { functional: "Object invoke(Object, Method, Object[])" }),
  nativeClass(PROXY, {
    implements: ["java.io.Serializable"],
    changes: "by-property",
    statics: {
      "Class getProxyClass(Object?, Class...)": (call, _loader: Value, interfaces: JavaClass[]) =>
        proxyClass(call, interfaces),
      "Object newProxyInstance(Object?, Class[], InvocationHandler)": (
        call,
        _loader: Value,
        interfaces: JavaArray,
        handler: Value,
      ) => new ProxyObject(proxyClass(call, interfaces.items as JavaClass[]), handler),
      "boolean isProxyClass(Class)": (_, type: JavaClass) => type instanceof ProxyClass,
      "getInvocationHandler(Object)": (_, proxy: Value) => {
        if (proxy instanceof ProxyObject) return proxy.handler;
        throw javaError("IllegalArgumentException", "not a proxy instance");
      },
    },
  }),
];
