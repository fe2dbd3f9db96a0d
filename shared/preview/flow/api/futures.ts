import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known, Thrown } from "../../language/values/signals";
import { JavaFunction, JavaThrowable, type Value } from "../../language/values/value";
import { fail, required } from "../../libraries/basics/failures";
import { forEachOf, stateOf } from "../../libraries/basics/objects";
import { waitingOf } from "../../libraries/concurrent/waiting";
import { inTime, millisecondsIn, type TimeUnit } from "../../libraries/concurrent/time-unit";
import { backgroundOf, Job } from "../core/background";

const IN = "java.util.concurrent";
const COMPLETABLE = `${IN}.CompletableFuture`;
const COMPLETION = `${IN}.CompletionException`;
const CANCELLATION = `${IN}.CancellationException`;

type Result = { value: Value; error?: undefined } | { value: null; error: JavaThrowable };

/** A `Future` of any kind. */
export class Future extends Job {
  result: Result | undefined;
  private readonly waiting: ((result: Result) => void)[] = [];

  constructor(className = COMPLETABLE) {
    super(className);
  }

  settle(result: Result): boolean {
    if (this.result) return false;
    this.result = result;
    for (const dependent of this.waiting.splice(0)) dependent(result);
    return true;
  }

  whenSettled(dependent: (result: Result) => void): void {
    if (this.result) dependent(this.result);
    else this.waiting.push(dependent);
  }
}

/** The executor of `delayedExecutor`. */
class Delay extends Job {
  constructor(readonly milliseconds: number) {
    super(`${IN}.ScheduledExecutorService`);
  }
}

function wrapped(machine: Machine, className: string, cause: JavaThrowable): JavaThrowable {
  return new JavaThrowable(
    className,
    machine.quietly(() => machine.text(cause)),
    cause,
  );
}

function failed(machine: Machine, cause: JavaThrowable): Result {
  return {
    value: null,
    error: cause.className === COMPLETION ? cause : wrapped(machine, COMPLETION, cause),
  };
}

export function resultOf(machine: Machine, work: () => Value): Result {
  try {
    return { value: machine.attempt(work) };
  } catch (error) {
    if (error instanceof Thrown) return failed(machine, error.throwable);
    throw error;
  }
}

/** `get` and `join` wrap a failure in different exceptions. */
function valueOf({ machine, self, name }: Call<Future>): Value {
  waitingOf(machine).until(() => !!self.result);
  const { value, error } = self.result as Result;
  if (!error) return value;
  if (error.className === CANCELLATION) fail(CANCELLATION);
  const cause = (error.className === COMPLETION && error.cause) || error;
  throw new Thrown(
    wrapped(machine, name === "get" ? `${IN}.ExecutionException` : COMPLETION, cause),
  );
}

function settled(result: Result): Future {
  return Object.assign(new Future(), { result });
}

/** A future whose result follows from another's. */
function after(source: Future, next: (result: Result) => Result): Future {
  const future = new Future();
  source.whenSettled((result) => future.settle(next(result)));
  return future;
}

function onSuccess(machine: Machine, source: Future, work: (value: Value) => Value): Future {
  return after(source, ({ value, error }) =>
    error ? failed(machine, error) : resultOf(machine, () => work(value)),
  );
}

function allOf(machine: Machine, given: readonly Value[]): Future {
  const [future, all] = [new Future(), given.map((each) => stateOf(each, Future))];
  const check = (): void => {
    if (all.some(({ result }) => !result)) return;
    const error = all.find(({ result }) => result?.error)?.result?.error;
    future.settle(error ? failed(machine, error) : { value: null });
  };
  for (const each of all) each.whenSettled(check);
  check();
  return future;
}

function runAsync({ machine }: Call<null>, task: Value, [executor]: Value[]): Future {
  const future = new Future();
  const background = backgroundOf(machine);
  const work = (): void => {
    const result = resultOf(machine, () => machine.call(task));
    background.atItsEnd(() => future.settle(result));
  };
  if (executor === undefined || executor instanceof Job)
    background.start([future], work, executor instanceof Delay ? executor.milliseconds : 0);
  else known(machine.invoke(executor, "execute", new JavaFunction("java.lang.Runnable", work)));
  return future;
}

/** What every future of the preview has. */
export const FUTURE_METHODS: Methods<Future> = {
  "boolean cancel(boolean)": ({ self }) =>
    self.settle({ value: null, error: new JavaThrowable(CANCELLATION) }) && self.cancel(),
  "boolean isCancelled()": ({ self }) => self.result?.error?.className === CANCELLATION,
  "boolean isDone()": ({ self }) => self.result !== undefined,
  "T get()": valueOf,
  "T get(long, TimeUnit)": (call, ...time: [bigint, TimeUnit]) =>
    inTime(call.machine, () => !!call.self.result, ...time)
      ? valueOf(call)
      : fail(`${IN}.TimeoutException`),
};

/** Each stage has a twin for another thread, which here runs on the spot too. */
function stage(signature: string, body: Methods<Future>[string]): Methods<Future> {
  const key = signature.replace(/(\w+)\((.*)\)/, "$1|$1Async($2, Executor...)");
  return { [key]: body };
}

const STAGES: Methods<Future> = {
  ...forEachOf(
    ["CompletableFuture<U> thenApply(Function<T, U>)", "thenAccept(Consumer<T>)"],
    (signature) =>
      stage(signature, ({ machine, self }, work: Value) =>
        onSuccess(machine, self, (value) => machine.call(work, value)),
      ),
  ),
  ...stage("thenRun(Runnable)", ({ machine, self }, work: Value) =>
    onSuccess(machine, self, () => machine.call(work)),
  ),
  ...stage("thenCompose(Function)", ({ machine, self }, work: Value) => {
    const future = new Future();
    onSuccess(machine, self, (value) => known(machine.call(work, value))).whenSettled((inner) => {
      if (inner.value instanceof Future) inner.value.whenSettled((last) => future.settle(last));
      else future.settle(inner);
    });
    return future;
  }),
  ...forEachOf(["thenCombine", "thenAcceptBoth"], (name) =>
    stage(`${name}(Object, Object)`, ({ machine, self }, other: Future, work: Value) =>
      onSuccess(machine, allOf(machine, [self, other]), () =>
        machine.call(work, self.result?.value ?? null, other.result?.value ?? null),
      ),
    ),
  ),
  ...forEachOf(["handle", "whenComplete"], (name) =>
    stage(`${name}(Object)`, ({ machine, self }, work: Value) =>
      after(self, ({ value, error }) => {
        const own = resultOf(machine, () => machine.call(work, value, error ?? null));
        if (name === "handle") return own;
        return error ? failed(machine, error) : own.error ? own : { value };
      }),
    ),
  ),
  ...stage("exceptionally(Function)", ({ machine, self }, work: Value) =>
    after(self, ({ value, error }) =>
      error ? resultOf(machine, () => machine.call(work, error)) : { value },
    ),
  ),
};

function settleLater(
  { machine, self }: Call<Future>,
  result: Result,
  ...time: [bigint, TimeUnit]
): void {
  if (self.result) return;
  const timer = new Job(IN);
  backgroundOf(machine).start([timer], () => self.settle(result), millisecondsIn(...time));
  self.whenSettled(() => timer.cancel());
}

/** Follows Future and CompletableFuture, of JDK 17. */
export const FUTURES = [
  ...["Future", "CompletionStage"].map((name) =>
    nativeClass(`${IN}.${name}`, { kind: "interface", typeParameters: "T" }),
  ),
  nativeClass<Future>(COMPLETABLE, {
    implements: [`${IN}.Future`, `${IN}.CompletionStage`],
    typeParameters: "T",
    changes: "never",
    allocate: () => new Future(),
    methods: {
      ...FUTURE_METHODS,
      ...STAGES,
      "boolean complete(T?)": ({ self }, value: Value) => self.settle({ value }),
      "boolean completeExceptionally(Throwable)": ({ self }, error: JavaThrowable) =>
        self.settle({ value: null, error: required(error) }),
      "boolean isCompletedExceptionally()": ({ self }) => self.result?.error !== undefined,
      "T join()": valueOf,
      "T getNow(T)": (call, fallback: Value) => (call.self.result ? valueOf(call) : fallback),
      "this orTimeout(long, TimeUnit)": (call, ...time: [bigint, TimeUnit]) =>
        settleLater(
          call,
          { value: null, error: new JavaThrowable(`${IN}.TimeoutException`) },
          ...time,
        ),
      "this completeOnTimeout(T?, long, TimeUnit)": (
        call,
        value: Value,
        ...time: [bigint, TimeUnit]
      ) => settleLater(call, { value }, ...time),
      "this toCompletableFuture()": () => {},
    },
    statics: {
      "CompletableFuture<U> completedFuture|completedStage(U?)": (_, value: Value) =>
        settled({ value }),
      "failedFuture(Throwable)": (_, error: JavaThrowable) => settled({ value: null, error }),
      "runAsync|supplyAsync(Object, Executor...)": runAsync,
      "allOf(CompletableFuture...)": ({ machine }, all: Value[]) => allOf(machine, all),
      "anyOf(CompletableFuture...)": ({ machine }, all: Value[]) => {
        const future = new Future();
        for (const each of all)
          stateOf(each, Future).whenSettled((result) =>
            future.settle(result.error ? failed(machine, result.error) : result),
          );
        return future;
      },
      "delayedExecutor(long, TimeUnit)": (_, ...time: [bigint, TimeUnit]) =>
        new Delay(millisecondsIn(...time)),
    },
  }),
];
