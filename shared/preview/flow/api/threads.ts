import { stackTraceOf } from "../../language/builtins/stack-traces";
import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { known, Thrown } from "../../language/values/signals";
import { numberOf, type Value } from "../../language/values/value";
import { fail, giveUp, required } from "../../libraries/basics/failures";
import { elementsOf, Holder } from "../../libraries/basics/objects";
import { waitingOf } from "../../libraries/concurrent/waiting";
import { newList } from "../../libraries/collections/list";
import { inTime, millisecondsIn, type TimeUnit } from "../../libraries/concurrent/time-unit";
import { backgroundOf, Job } from "../core/background";
import { callListener } from "../core/turn";
import { Future, FUTURE_METHODS, resultOf } from "./futures";

const IN = "java.util.concurrent";
const EXECUTOR = `${IN}.ScheduledExecutorService`;
const THREAD = "java.lang.Thread";

/** A thread, a timer or an executor. */
class Runner extends Job {
  name: string | undefined;
  isShutDown = false;
  /** Its tasks that have not ended. */
  readonly open = new Set<Future>();

  get isIdle(): boolean {
    return this.open.size === 0;
  }
}

/** What a task throws is reported, also where a server would keep it in a future that nobody asks. */
function submit({ self, machine }: Call<Runner>, task: Value, delay = 0, period?: number): Future {
  if (self.isShutDown) fail(`${IN}.RejectedExecutionException`);
  const background = backgroundOf(machine);
  const future = new Future(`${IN}.ScheduledFuture`);
  const run = (): void => {
    const result = resultOf(machine, () =>
      task instanceof Job ? machine.invoke(task, "run") : callListener(machine, task),
    );
    if (period === undefined || result.error) background.atItsEnd(() => future.settle(result));
    if (result.error?.cause && !waitingOf(machine).isWaiting) throw new Thrown(result.error.cause);
  };
  background.start([self, future, ...(task instanceof Job ? [task] : [])], run, delay, period);
  if (period === undefined && self instanceof Runner) {
    self.open.add(future);
    future.whenSettled(() => self.open.delete(future));
  }
  return future;
}

function millisecondsOf(machine: Machine, time: Value): number {
  return numberOf(time) ?? numberOf(known(machine.invoke(time, "toMillis"))) ?? 0;
}

function shutDown({ self }: Call<Runner>): void {
  self.stopRepeating();
  self.isShutDown = true;
}

function stop({ self }: Call<Runner>): void {
  self.cancel();
  self.open.clear();
}

function join({ self, machine }: Call<Runner>): void {
  waitingOf(machine).until(() => self.isIdle);
}

const EXECUTOR_METHODS: Methods<Runner> = {
  "execute|submit(Runnable)": (call, task: Value) => submit(call, task),
  "submit(Callable)": (call, task: Value) => submit(call, task),
  "invokeAll(Collection)": (call, tasks: Value) => {
    const futures = elementsOf(call.machine, tasks).map((task) => submit(call, task));
    waitingOf(call.machine).until(() => futures.every(({ result }) => result));
    return newList(call.machine, futures);
  },
  "schedule(Object, long, TimeUnit)": (call, task: Value, delay: bigint, unit: TimeUnit) =>
    submit(call, task, millisecondsIn(delay, unit)),
  "scheduleAtFixedRate|scheduleWithFixedDelay(Runnable, long, long, TimeUnit)": (
    call,
    task: Value,
    delay: bigint,
    period: bigint,
    unit: TimeUnit,
  ) => submit(call, task, millisecondsIn(delay, unit), millisecondsIn(period, unit)),
  "shutdown()": shutDown,
  "close()": (call) => {
    shutDown(call);
    join(call);
  },
  "shutdownNow()": (call) => {
    shutDown(call);
    stop(call);
  },
  "boolean isShutdown()": ({ self }) => self.isShutDown,
  "boolean isTerminated()": ({ self }) => self.isShutDown && self.isIdle,
  "boolean awaitTermination(long, TimeUnit)": ({ self, machine }, ...time: [bigint, TimeUnit]) =>
    inTime(machine, () => self.isShutDown && self.isIdle, ...time),
};

function started(call: Call<unknown>, target: Value, name?: string): Runner {
  const self = Object.assign(new Runner(THREAD), { target, name });
  if (call.name !== "unstarted") submit({ ...call, self }, self);
  return self;
}

const threadOfRequests = (): Runner => new Runner(THREAD);

/** Follows Thread, Timer and the executors, of JDK 17, with the thread builders of JDK 21. */
export const THREADS = [
  nativeClass<Runner>(THREAD, {
    implements: ["java.lang.Runnable"],
    changes: "never",
    allocate: () => new Runner(THREAD),
    constructors: {
      "(String...)": ({ self }, [name]: string[]) => void (self.name = name),
      "(Runnable, String...)": ({ self }, target: Value, [name]: string[]) =>
        void Object.assign(self, { target, name }),
    },
    statics: {
      "sleep(Object)": ({ machine }, time: Value) =>
        backgroundOf(machine).sleep(millisecondsOf(machine, time)),
      "currentThread()": ({ machine }) =>
        backgroundOf(machine).jobs.find((job) => machine.isInstance(job, THREAD)) ??
        (backgroundOf(machine).jobs.length > 0
          ? new Runner(THREAD)
          : machine.state(threadOfRequests)),
      "boolean interrupted()": () => false,
      "startVirtualThread(Runnable)": (call, target: Value) => started(call, target),
      "ofVirtual|ofPlatform()": () => new Holder(`${THREAD}.Builder`, undefined),
    },
    methods: {
      "start()": (call) => void submit(call, call.self),
      "run()": ({ self, machine }) => {
        if (self.target !== null) callListener(machine, self.target);
      },
      "interrupt()": stop,
      "getContextClassLoader()": ({ machine }) =>
        machine.invokeStatic("java.lang.ClassLoader", "getSystemClassLoader"),
      "getStackTrace()": ({ machine, type }) => {
        const calls = machine.calls();
        const own = calls
          .slice(0, 1)
          .map(({ site }) => ({ owner: type, name: "getStackTrace", site }));
        return stackTraceOf(machine, [...own, ...calls]);
      },
      "boolean isInterrupted()": ({ self }) => self.cancelled,
      "String getName()": ({ self }) => self.name ?? giveUp("The server names its threads."),
      "setName(String)": ({ self }, name: string) => void (self.name = required(name)),
      "setDaemon|setPriority|setContextClassLoader|setUncaughtExceptionHandler(Object?)": () => {},
      "boolean isAlive()": ({ self }) => !self.isIdle,
      "join()": join,
      "join(long)": ({ self, machine }, time: bigint) =>
        void waitingOf(machine).within(Number(time) || Infinity, () => self.isIdle),
    },
  }),
  nativeClass<Holder<string | undefined>>(`${THREAD}.Builder`, {
    kind: "interface",
    methods: {
      "this name(String)": ({ self }, name: string) => void (self.value = name),
      "this daemon(boolean...)": () => {},
      "start|unstarted(Runnable)": (call, target: Value) => started(call, target, call.self.value),
    },
  }),
  nativeClass<Job>("java.util.TimerTask", {
    implements: ["java.lang.Runnable"],
    changes: "never",
    allocate: () => new Job("java.util.TimerTask"),
    methods: { "boolean cancel()": ({ self }) => self.cancel() },
  }),
  nativeClass<Runner>("java.util.Timer", {
    changes: "never",
    allocate: () => new Runner("java.util.Timer"),
    constructors: { "(Object...)": () => {} },
    methods: {
      "schedule|scheduleAtFixedRate(TimerTask, long, long...)": (
        call,
        task: Value,
        delay: bigint,
        [period]: bigint[],
      ) => void submit(call, task, Number(delay), period === undefined ? period : Number(period)),
      "cancel()": stop,
    },
  }),
  nativeClass(`${IN}.Executors`, {
    statics: {
      "newSingleThreadExecutor|newFixedThreadPool|newCachedThreadPool|newScheduledThreadPool|newSingleThreadScheduledExecutor|newVirtualThreadPerTaskExecutor|newWorkStealingPool(Object?...)":
        () => new Runner(EXECUTOR),
    },
  }),
  nativeClass(`${IN}.Executor`, { kind: "interface", functional: "void execute(Runnable)" }),
  nativeClass(`${IN}.ExecutorService`, { kind: "interface", implements: [`${IN}.Executor`] }),
  nativeClass(EXECUTOR, {
    kind: "interface",
    implements: [`${IN}.ExecutorService`],
    changes: "never",
    methods: EXECUTOR_METHODS,
  }),
  nativeClass<Future>(`${IN}.ScheduledFuture`, {
    kind: "interface",
    implements: [`${IN}.Future`],
    changes: "never",
    methods: FUTURE_METHODS,
  }),
  nativeClass<Future>(`${IN}.FutureTask`, {
    implements: [`${IN}.Future`, "java.lang.Runnable"],
    changes: "never",
    allocate: () => new Future(`${IN}.FutureTask`),
    constructors: { "(Callable)": ({ self }, task: Value) => void (self.target = required(task)) },
    methods: {
      ...FUTURE_METHODS,
      "run()": ({ self, machine }) => {
        if (!self.result) self.settle(resultOf(machine, () => machine.call(self.target)));
      },
    },
  }),
];
