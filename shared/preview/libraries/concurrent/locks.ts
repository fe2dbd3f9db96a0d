import { type Call, type Methods, nativeClass } from "../../language/library/native-class";
import { JavaObject } from "../../language/values/value";
import { fail, illegalArgument } from "../basics/failures";
import { forEachOf, Holder } from "../basics/objects";
import { waitingOf } from "./waiting";
import { inTime, type TimeUnit } from "./time-unit";

const IN = "java.util.concurrent";
const LOCK = `${IN}.locks.Lock`;
const PAIR = `${IN}.locks.ReentrantReadWriteLock`;

/** How often a lock is held, how many permits are left, or how far a latch has to count. */
class Count extends JavaObject {
  value = 0;
  isFair = false;
}

const COUNTING = { allocate: (_: unknown, type: { name: string }) => new Count(type.name) };

function natural(count: number): number {
  return count < 0 ? illegalArgument() : count;
}

function take({ self }: Call<Count>, count: number, isFree: boolean): boolean {
  if (isFree) self.value -= count;
  return isFree;
}

const PERMITS = forEachOf(["", "int"], (parameter): Methods<Count> => ({
  [`acquire|acquireUninterruptibly(${parameter})`]: (call, count: number = 1) => {
    waitingOf(call.machine).until(() => call.self.value >= natural(count));
    take(call, count, true);
  },
  [`tryAcquire(${parameter})`]: (call, count: number = 1) =>
    take(call, count, call.self.value >= natural(count)),
  [`release(${parameter})`]: ({ self }, count: number = 1) => void (self.value += natural(count)),
}));

function tryFor(call: Call<Count>, count: number, ...time: [bigint, TimeUnit]): boolean {
  return take(
    call,
    count,
    inTime(call.machine, () => call.self.value >= natural(count), ...time),
  );
}

// Only one thread runs at a time, so a lock is always free for the one that asks.
const LOCKING: Methods<Count> = {
  "lock|lockInterruptibly()": ({ self }) => void (self.value += 1),
  "tryLock()": ({ self }) => ++self.value > 0,
  "tryLock(long, TimeUnit)": ({ self }) => ++self.value > 0,
  "unlock()": ({ self }) =>
    void (self.value -= self.value > 0 ? 1 : fail("IllegalMonitorStateException")),
  "getHoldCount()": ({ self }) => self.value,
  "isLocked|isHeldByCurrentThread()": ({ self }) => self.value > 0,
};

/** Follows the locks, Semaphore and CountDownLatch of java.util.concurrent, of JDK 17. */
export const LOCK_CLASSES = [
  // Flow's session hands out a lock that is known only by this interface.
  nativeClass(LOCK, {
    kind: "interface",
    methods: { "lock|unlock|lockInterruptibly()": () => {}, "tryLock()": () => true },
  }),
  ...[`${IN}.locks.ReentrantLock`, `${PAIR}.ReadLock`, `${PAIR}.WriteLock`].map((name) =>
    nativeClass<Count>(name, {
      ...COUNTING,
      implements: [LOCK, "java.io.Serializable"],
      changes: "by-property",
      constructors: { "(boolean...)": () => {} },
      methods: LOCKING,
    }),
  ),
  nativeClass(`${IN}.locks.ReadWriteLock`, { kind: "interface" }),
  nativeClass<Holder<Count[]>>(PAIR, {
    implements: [`${IN}.locks.ReadWriteLock`],
    changes: "never",
    allocate: () =>
      new Holder(
        PAIR,
        ["Read", "Write"].map((kind) => new Count(`${PAIR}.${kind}Lock`)),
      ),
    constructors: { "(boolean...)": () => {} },
    methods: {
      "readLock|writeLock()": ({ self, name }) => self.value[Number(name === "writeLock")],
    },
  }),
  nativeClass<Count>(`${IN}.Semaphore`, {
    ...COUNTING,
    implements: ["java.io.Serializable"],
    constructors: {
      "(int, boolean...)": ({ self }, value: number, [isFair = false]: boolean[]) =>
        void Object.assign(self, { value, isFair }),
    },
    methods: {
      ...PERMITS,
      "tryAcquire(long, TimeUnit)": (call, ...time: [bigint, TimeUnit]) => tryFor(call, 1, ...time),
      "tryAcquire(int, long, TimeUnit)": tryFor,
      "availablePermits()": ({ self }) => self.value,
      "reducePermits(int)": (call, count: number) => void take(call, natural(count), true),
      "drainPermits()": ({ self }) => {
        const { value } = self;
        self.value = 0;
        return value;
      },
      "isFair()": ({ self }) => self.isFair,
    },
  }),
  nativeClass<Count>(`${IN}.CountDownLatch`, {
    ...COUNTING,
    constructors: { "(int)": ({ self }, count: number) => void (self.value = natural(count)) },
    methods: {
      "countDown()": ({ self }) => void (self.value = Math.max(0, self.value - 1)),
      "long getCount()": ({ self }) => self.value,
      "await()": ({ machine, self }) => waitingOf(machine).until(() => self.value === 0),
      "await(long, TimeUnit)": ({ machine, self }, ...time: [bigint, TimeUnit]) =>
        inTime(machine, () => self.value === 0, ...time),
    },
  }),
];
