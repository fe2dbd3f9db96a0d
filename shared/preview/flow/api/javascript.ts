import { nativeClass, type Call } from "../../language/library/native-class";
import type { JavaClass } from "../../language/values/java-class";
import type { Machine } from "../../language/values/machine";
import { javaError, known } from "../../language/values/signals";
import { JavaThrowable, type Value } from "../../language/values/value";
import type { Json } from "../../protocol/json";
import { Element } from "../dom/element";
import { Component } from "../core/component";
import { decodeAs, encode, jsonValue } from "../core/json-values";
import { mayRun, PENDING_RESULT, PendingScript, scriptsOf, type Script } from "../core/scripts";
import { callListener, turnOf } from "../core/turn";

const PLAIN_PATH = /^[\w$]+(\.[\w$]+)*$/;

/** `executeJs` and `callJsFunction`. A null element is the page. */
export function runScript(
  machine: Machine,
  element: Element | null,
  script: Script,
  values: readonly Value[] | null,
): PendingScript {
  // Flow writes the name into a script, so it may be any expression, such as `getContext('2d').fill`.
  if (script.kind === "function" && !PLAIN_PATH.test(script.name)) {
    const given = values ?? [null];
    const code = `return $0.${script.name}(${given.map((_, index) => `$${index + 1}`).join(",")})`;
    return runScript(machine, element, { kind: "script", code }, [element, ...given]);
  }
  // An element is written when the call is sent, since it may be attached by then.
  const args = (mayRun(machine, script) ? (values ?? [null]) : []).map((value): (() => Json) => {
    if (value instanceof Element || value instanceof Component) return () => encode(machine, value);
    const json = encode(machine, known(value), true);
    return () => json;
  });
  const from = machine.trace()[0] ?? turnOf(machine).home;
  const pending = new PendingScript(element, script, () => args.map((arg) => arg()), from);
  return scriptsOf(machine).schedule(pending);
}

function onResult(
  { self, machine }: Call<PendingScript>,
  type: JavaClass | null,
  succeed: (result: Value) => void,
  fail: (message: string) => void,
): void {
  if (self.state === "sent") {
    const message = "Cannot add callback to pending result after execution has been sent";
    throw javaError("IllegalStateException", message);
  }
  self.handlers.push((ok, json) => {
    if (!ok) fail(typeof json === "string" ? json : JSON.stringify(json));
    else succeed(type ? decodeAs(machine, json, type) : jsonValue(machine, json, self.elemental));
  });
}

function listen(
  call: Call<PendingScript>,
  type: JavaClass | null,
  listener: Value,
  onError: Value = null,
): void {
  const { machine } = call;
  onResult(
    call,
    type,
    (result) => callListener(machine, listener, result),
    (message) => onError !== null && callListener(machine, onError, message),
  );
}

function toFuture(call: Call<PendingScript>, type: JavaClass | null = null): Value {
  const { machine } = call;
  const future = machine.create("java.util.concurrent.CompletableFuture");
  onResult(
    call,
    type,
    (result) => machine.invoke(future, "complete", result),
    (message) => {
      const error = new JavaThrowable("java.lang.RuntimeException", message);
      machine.invoke(future, "completeExceptionally", error);
    },
  );
  return future;
}

/** Follows `PendingJavaScriptResult` of Flow 24.9. */
export const PENDING_RESULT_CLASS = nativeClass<PendingScript>(PENDING_RESULT, {
  kind: "interface",
  changes: "never",
  methods: {
    "then(SerializableConsumer)": (call, listener: Value) => listen(call, null, listener),
    "then(SerializableConsumer, SerializableConsumer)": (call, listener: Value, onError: Value) =>
      listen(call, null, listener, onError),
    "then(Class, SerializableConsumer)": listen,
    "then(Class, SerializableConsumer, SerializableConsumer)": listen,
    "toCompletableFuture()": (call) => toFuture(call),
    "toCompletableFuture(Class)": toFuture,
    "boolean isSentToBrowser()": ({ self }) => self.state === "sent",
    "boolean cancelExecution()": ({ self }) => {
      if (self.state !== "waiting") return false;
      self.state = "cancelled";
      return true;
    },
  },
});
