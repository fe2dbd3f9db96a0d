import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import type { EnumConstant, Value } from "../../language/values/value";
import { required } from "../basics/failures";
import { asLong } from "../basics/objects";
import { waitingOf } from "./waiting";

/** Its data is its length in nanoseconds. */
export type TimeUnit = EnumConstant<bigint>;

const UNITS: Readonly<Record<string, bigint>> = {
  NANOSECONDS: 1n,
  MICROSECONDS: 1_000n,
  MILLISECONDS: 1_000_000n,
  SECONDS: 1_000_000_000n,
  MINUTES: 60_000_000_000n,
  HOURS: 3_600_000_000_000n,
  DAYS: 86_400_000_000_000n,
};
const MOST = 2n ** 63n - 1n;

export function millisecondsIn(time: bigint, unit: TimeUnit | null): number {
  return Number(time * required(unit).data) / 1e6;
}

/** For the methods that end in `long, TimeUnit`: whether the condition comes true in that time. */
export function inTime(
  machine: Machine,
  isOver: () => boolean,
  time: bigint,
  unit: TimeUnit,
): boolean {
  return waitingOf(machine).within(millisecondsIn(time, unit), isOver);
}

function saturated(value: bigint): bigint {
  return value > MOST ? MOST : value < ~MOST ? ~MOST : value;
}

/** Follows java.util.concurrent.TimeUnit, of JDK 17. */
export const TIME_UNIT = nativeClass<TimeUnit>("java.util.concurrent.TimeUnit", {
  enumConstants: UNITS,
  methods: {
    "sleep(long)": ({ self, machine }, time: bigint) =>
      void machine.invokeStatic("java.lang.Thread", "sleep", (time * self.data) / 1_000_000n),
    "long toNanos|toMicros|toMillis|toSeconds|toMinutes|toHours|toDays(long)": (
      { self, name },
      time: bigint,
    ) => {
      const start = name.slice(2, -1).toUpperCase();
      const [, length = 1n] = Object.entries(UNITS).find(([unit]) => unit.startsWith(start)) ?? [];
      return saturated((time * self.data) / length);
    },
    "long convert(long, TimeUnit)": ({ self }, time: bigint, from: TimeUnit | null) =>
      saturated((time * required(from).data) / self.data),
    "long convert(Duration)": ({ self, machine }, duration: Value) =>
      asLong(machine.invoke(duration, "toNanos")) / self.data,
    "toChronoUnit()": ({ self, machine }) =>
      machine
        .classNamed("java.time.temporal.ChronoUnit")
        .constant(self.name.replace(/\BSECOND/, "")),
  },
});
