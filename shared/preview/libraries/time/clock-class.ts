import * as joda from "@js-joda/core";
import { nativeClass } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { JavaObject, type Value } from "../../language/values/value";
import { now } from "../basics/chance";
import { giveUp } from "../basics/failures";
import { DEFAULT_ZONE, unwrapped, wrapped } from "./values";

export class Clock extends JavaObject {
  constructor(
    readonly zone: joda.ZoneId,
    readonly read: (machine: Machine) => joda.Instant = (machine) =>
      joda.Instant.ofEpochMilli(now(machine)),
  ) {
    super("java.time.Clock");
  }
}

function zoneOf(zone: Value): joda.ZoneId {
  return unwrapped(zone) as joda.ZoneId;
}

/** The time by a clock, or now in a zone. */
export function timeBy(machine: Machine, given: Value): joda.ZonedDateTime {
  const clock = given instanceof Clock ? given : new Clock(zoneOf(given));
  return clock.read(machine).atZone(clock.zone);
}

/** Follows java.time.Clock, of JDK 17. */
export const CLOCK = nativeClass<Clock>("java.time.Clock", {
  changes: "never",
  constructors: { "()": () => giveUp("a clock of the program's own is not modelled") },
  statics: {
    "systemDefaultZone()": () => new Clock(DEFAULT_ZONE),
    "systemUTC()": () => new Clock(joda.ZoneOffset.UTC),
    "system(ZoneId)": (_, zone: Value) => new Clock(zoneOf(zone)),
    "fixed(Instant, ZoneId)": (_, instant: Value, zone: Value) =>
      new Clock(zoneOf(zone), () => unwrapped(instant) as joda.Instant),
    "offset(Clock, Duration)": (_, base: Clock, by: Value) =>
      new Clock(base.zone, (machine) => base.read(machine).plus(unwrapped(by) as joda.Duration)),
  },
  methods: {
    "instant()": ({ machine, self }) => wrapped(machine, self.read(machine)),
    "long millis()": ({ machine, self }) => self.read(machine).toEpochMilli(),
    "getZone()": ({ machine, self }) => wrapped(machine, self.zone),
    "withZone(ZoneId)": ({ self }, zone: Value) => new Clock(zoneOf(zone), self.read),
  },
});
