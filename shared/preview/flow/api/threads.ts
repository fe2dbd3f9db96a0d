import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp, known } from "../../language/values/signals";
import { numberOf, type EnumConstant, type Value } from "../../language/values/value";
import { backgroundOf, Job } from "../core/background";
import { callListener } from "../core/turn";

const IN = "java.util.concurrent";
const EXECUTOR = `${IN}.ScheduledExecutorService`;
const THREAD = "java.lang.Thread";

export const WAITS = "It waits for another thread, which only a server has.";

const MILLISECONDS = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1000,
  MINUTES: 60_000,
  HOURS: 3_600_000,
  DAYS: 86_400_000,
};

export type TimeUnit = EnumConstant<number>;

function waits(): never {
  throw new GiveUp(WAITS);
}

function submit({ self, machine }: Call<Job>, task: Value, delay = 0, period?: number): Job {
  const future = new Job(`${IN}.ScheduledFuture`);
  const jobs = [self, future, ...(task instanceof Job ? [task] : [])];
  const run = (): Value =>
    task instanceof Job ? machine.invoke(task, "run") : callListener(machine, task);
  backgroundOf(machine).start(jobs, run, delay, period);
  return future;
}

function millisecondsOf(machine: Machine, time: Value): number {
  return numberOf(time) ?? numberOf(known(machine.invoke(time, "toMillis"))) ?? 0;
}

const EXECUTOR_METHODS: Methods<Job> = {
  "execute|submit(Runnable)": (call, task: Value) => submit(call, task),
  "submit(Callable)": (call, task: Value) => submit(call, task),
  "schedule(Object, long, TimeUnit)": (call, task: Value, delay: bigint, { data }: TimeUnit) =>
    submit(call, task, Number(delay) * data),
  "scheduleAtFixedRate|scheduleWithFixedDelay(Runnable, long, long, TimeUnit)": (
    call,
    task: Value,
    delay: bigint,
    period: bigint,
    { data }: TimeUnit,
  ) => submit(call, task, Number(delay) * data, Number(period) * data),
  "shutdown|close()": ({ self }) => self.stopRepeating(),
  "shutdownNow()": ({ self }) => void self.cancel(),
  "boolean isShutdown()": ({ self }) => self.cancelled,
  "awaitTermination(long, TimeUnit)": waits,
};

export const THREADS = [
  nativeClass<Job>(THREAD, {
    implements: ["java.lang.Runnable"],
    changes: "never",
    allocate: () => new Job(THREAD),
    constructors: {
      "(String...)": () => {},
      "(Runnable, String...)": ({ self }, target: Value) => void (self.target = target),
    },
    statics: {
      "sleep(Object)": ({ machine }, time: Value) =>
        backgroundOf(machine).sleep(millisecondsOf(machine, time)),
      "currentThread()": () => new Job(THREAD),
      "boolean interrupted()": () => false,
      "startVirtualThread(Runnable)": (call, target: Value) => {
        const self = Object.assign(new Job(THREAD), { target });
        submit({ ...call, self }, self);
        return self;
      },
    },
    methods: {
      "start()": (call) => void submit(call, call.self),
      "run()": ({ self, machine }) => {
        if (self.target !== null) callListener(machine, self.target);
      },
      "interrupt()": ({ self }) => void self.cancel(),
      "getContextClassLoader()": ({ machine }) =>
        machine.invokeStatic("java.lang.ClassLoader", "getSystemClassLoader"),
      "boolean isInterrupted()": ({ self }) => self.cancelled,
      "setDaemon|setName|setPriority(Object?)": () => {},
      "join|isAlive(long...)": waits,
    },
  }),
  nativeClass<Job>("java.util.TimerTask", {
    implements: ["java.lang.Runnable"],
    changes: "never",
    allocate: () => new Job("java.util.TimerTask"),
    methods: { "boolean cancel()": ({ self }) => self.cancel() },
  }),
  nativeClass<Job>("java.util.Timer", {
    changes: "never",
    allocate: () => new Job("java.util.Timer"),
    constructors: { "(Object...)": () => {} },
    methods: {
      "schedule|scheduleAtFixedRate(TimerTask, long, long...)": (
        call,
        task: Value,
        delay: bigint,
        [period]: bigint[],
      ) => void submit(call, task, Number(delay), period === undefined ? period : Number(period)),
      "cancel()": ({ self }) => void self.cancel(),
    },
  }),
  nativeClass(`${IN}.Executors`, {
    statics: {
      "newSingleThreadExecutor|newFixedThreadPool|newCachedThreadPool|newScheduledThreadPool|newSingleThreadScheduledExecutor|newVirtualThreadPerTaskExecutor|newWorkStealingPool(Object?...)":
        () => new Job(EXECUTOR),
    },
  }),
  nativeClass(`${IN}.Executor`, { kind: "interface", functional: "execute(Runnable)" }),
  nativeClass(`${IN}.ExecutorService`, { kind: "interface", implements: [`${IN}.Executor`] }),
  nativeClass(EXECUTOR, {
    kind: "interface",
    implements: [`${IN}.ExecutorService`],
    changes: "never",
    methods: EXECUTOR_METHODS,
  }),
  nativeClass(`${IN}.Future`, { kind: "interface" }),
  nativeClass<Job>(`${IN}.ScheduledFuture`, {
    kind: "interface",
    implements: [`${IN}.Future`],
    changes: "never",
    methods: {
      "boolean cancel(boolean)": ({ self }) => self.cancel(),
      "boolean isCancelled()": ({ self }) => self.cancelled,
      "get|isDone(Object...)": waits,
    },
  }),
  nativeClass<TimeUnit>(`${IN}.TimeUnit`, {
    kind: "enum",
    enumConstants: MILLISECONDS,
    methods: {
      "sleep(long)": ({ self, machine }, time: bigint) =>
        backgroundOf(machine).sleep(Number(time) * self.data),
      "long toNanos|toMicros|toMillis|toSeconds|toMinutes|toHours|toDays(long)": (
        { self, name },
        time: bigint,
      ) => {
        const start = name.slice(2, -1).toUpperCase();
        const [, to = 1] =
          Object.entries(MILLISECONDS).find(([unit]) => unit.startsWith(start)) ?? [];
        return (time * BigInt(Math.round(self.data * 1e6))) / BigInt(Math.round(to * 1e6));
      },
    },
  }),
];
