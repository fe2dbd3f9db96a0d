import { type Methods, type NativeClass, nativeClass } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import { illegalArgument, illegalState } from "../basics/failures";
import { elementsOf } from "../basics/objects";
import { waitingOf } from "./waiting";
import { inTime, type TimeUnit } from "./time-unit";
import { addTo } from "../collections/collection-classes";
import { ArrayList } from "../collections/list";

const IN = "java.util.concurrent";

class BoundedQueue extends ArrayList {
  override rejectsNull = true;
  capacity = 2 ** 31 - 1;

  get hasRoom(): boolean {
    return this.size < this.capacity;
  }

  override add(value: Value): boolean {
    return this.hasRoom ? super.add(value) : illegalState();
  }
}

const METHODS: Methods<BoundedQueue> = {
  "offer(E?)": ({ self }, item: Value) => self.hasRoom && self.add(item),
  "offer(E?, long, TimeUnit)": ({ machine, self }, item: Value, ...time: [bigint, TimeUnit]) =>
    inTime(machine, () => self.hasRoom, ...time) && self.add(item),
  "put(E?)": ({ machine, self }, item: Value) => {
    waitingOf(machine).until(() => self.hasRoom);
    self.add(item);
  },
  "E take()": ({ machine, self }) => {
    waitingOf(machine).until(() => self.size > 0);
    return self.removeAt(0);
  },
  "E poll(long, TimeUnit)": ({ machine, self }, ...time: [bigint, TimeUnit]) =>
    inTime(machine, () => self.size > 0, ...time) ? self.removeAt(0) : null,
  "remainingCapacity()": ({ self }) => self.capacity - self.size,
  "drainTo(Collection)": ({ machine, self }, target: Value) => {
    const items = [...self];
    addTo(machine, target, items);
    self.clear();
    return items.length;
  },
};

function queueClass(name: string, ...faces: string[]): NativeClass {
  return nativeClass<BoundedQueue>(`${IN}.${name}`, {
    extends: "java.util.AbstractCollection",
    implements: [`${IN}.BlockingQueue`, ...faces],
    allocate: (machine) => new BoundedQueue(machine, `${IN}.${name}`),
    constructors: {
      "()": () => {},
      "(int, boolean...)": ({ self }, capacity: number) =>
        void (self.capacity = capacity > 0 ? capacity : illegalArgument()),
      "(Collection)": ({ machine, self }, items: Value) =>
        self.splice(0, 0, elementsOf(machine, items)),
    },
    methods: METHODS,
  });
}

/** Follows BlockingQueue and its classes, of JDK 17. */
export const BLOCKING_QUEUE_CLASSES = [
  nativeClass(`${IN}.BlockingQueue`, { kind: "interface", implements: ["java.util.Queue"] }),
  queueClass("ArrayBlockingQueue"),
  queueClass("LinkedBlockingQueue"),
  queueClass("LinkedBlockingDeque", "java.util.Deque"),
];
