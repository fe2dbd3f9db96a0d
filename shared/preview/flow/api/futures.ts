import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known, Thrown } from "../../language/values/signals";
import { JavaThrowable, type Value } from "../../language/values/value";
import { backgroundOf, Job } from "../core/background";
import { WAITS, type TimeUnit } from "./threads";

const IN = "java.util.concurrent";
const FUTURE = `${IN}.CompletableFuture`;
const COMPLETION = `${IN}.CompletionException`;

type Result = { value: Value; error?: undefined } | { value: null; error: JavaThrowable };

class Future extends Job {
  result: Result | undefined;
  private readonly waiting: ((result: Result) => void)[] = [];

  constructor() {
    super(FUTURE);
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

function failed(cause: JavaThrowable): Result {
  const isWrapped = cause.className === COMPLETION;
  const error = isWrapped ? cause : new JavaThrowable(COMPLETION, cause.className, cause);
  return { value: null, error };
}

function resultOf(machine: Machine, work: () => Value): Result {
  try {
    return { value: machine.attempt(work) };
  } catch (error) {
    if (error instanceof Thrown) return failed(error.throwable);
    throw error;
  }
}

function settled(result: Result): Future {
  return Object.assign(new Future(), { result });
}

/** A future whose result follows from this one's. */
function after({ self }: Call<Future>, next: (result: Result) => Result): Future {
  const future = new Future();
  self.whenSettled((result) => future.settle(next(result)));
  return future;
}

function onSuccess(call: Call<Future>, work: (value: Value) => Value): Future {
  return after(call, ({ value, error }) =>
    error ? failed(error) : resultOf(call.machine, () => work(value)),
  );
}

function runAsync({ machine }: Call<null>, task: Value, [executor]: Value[]): Future {
  const future = new Future();
  const background = backgroundOf(machine);
  const work = (): void => {
    const result = resultOf(machine, () => machine.call(task));
    background.inTime(() => future.settle(result));
  };
  background.start([future], work, executor instanceof Delay ? executor.milliseconds : 0);
  return future;
}

const METHODS: Methods<Future> = {
  "boolean complete(T?)": ({ self }, value: Value) => self.settle({ value }),
  "boolean completeExceptionally(Throwable)": ({ self }, error: JavaThrowable) =>
    self.settle({ value: null, error }),
  "boolean cancel(boolean)": ({ self }) =>
    self.settle({ value: null, error: new JavaThrowable(`${IN}.CancellationException`) }) &&
    self.cancel(),
  "boolean isDone()": ({ self }) => self.result !== undefined,
  "boolean isCompletedExceptionally()": ({ self }) => self.result?.error !== undefined,
  "T get|join(Object...)": ({ self: { result } }) => {
    if (!result || result.error) throw new GiveUp(WAITS);
    return result.value;
  },
  "T getNow(T)": ({ self }, fallback: Value) => (self.result ? self.result.value : fallback),
  "thenApply|thenApplyAsync|thenAccept|thenAcceptAsync(Object, Executor...)": (call, work: Value) =>
    onSuccess(call, (value) => call.machine.call(work, value)),
  "thenRun|thenRunAsync(Runnable, Executor...)": (call, work: Value) =>
    onSuccess(call, () => call.machine.call(work)),
  "thenCompose(Function)": (call, work: Value) => {
    const future = new Future();
    onSuccess(call, (value) => known(call.machine.call(work, value))).whenSettled((inner) => {
      if (inner.value instanceof Future) inner.value.whenSettled((last) => future.settle(last));
      else future.settle(inner);
    });
    return future;
  },
  "handle|whenComplete|whenCompleteAsync(Object, Executor...)": (call, work: Value) =>
    after(call, (result) => {
      const { machine, name } = call;
      const own = resultOf(machine, () => machine.call(work, result.value, result.error ?? null));
      return name === "handle" || own.error ? own : result;
    }),
  "exceptionally(Function)": (call, work: Value) =>
    after(call, (result) => {
      const { error } = result;
      return error ? resultOf(call.machine, () => call.machine.call(work, error)) : result;
    }),
  "this toCompletableFuture()": () => {},
};

export const FUTURES = [
  nativeClass(FUTURE, {
    implements: [`${IN}.Future`],
    changes: "never",
    allocate: () => new Future(),
    methods: METHODS,
    statics: {
      "completedFuture(T?)": (_, value: Value) => settled({ value }),
      "failedFuture(Throwable)": (_, error: JavaThrowable) => settled({ value: null, error }),
      "runAsync|supplyAsync(Object, Executor...)": runAsync,
      "delayedExecutor(long, TimeUnit)": (_, delay: bigint, { data }: TimeUnit) =>
        new Delay(Number(delay) * data),
    },
  }),
  nativeClass(COMPLETION, { extends: "java.lang.RuntimeException" }),
  nativeClass(`${IN}.CancellationException`, { extends: "java.lang.IllegalStateException" }),
];
