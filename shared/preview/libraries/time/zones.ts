import {
  Duration,
  type Instant,
  type LocalDateTime,
  ZoneId,
  ZoneOffset,
  type ZoneRules,
} from "@js-joda/core";
import type { Machine } from "../../language/values/machine";
import type { EnumConstant } from "../../language/values/value";
import { giveUp } from "../basics/failures";
import type { JavaLocale } from "../locales/locale";
import { guarded } from "./values";

const DAY = 86_400;

let listedZones: ReadonlySet<string> | undefined;

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
}

/** A named zone. Its offsets come from `Intl`, which spares an export a database of zones. */
class Region extends ZoneId {
  private format: Intl.DateTimeFormat | undefined;

  constructor(private readonly name: string) {
    super();
    // Making a format checks the name, but takes too long for a demo that lists every zone.
    if (!(listedZones ??= new Set(Intl.supportedValuesOf("timeZone"))).has(name))
      this.format = offsetFormat(name);
  }

  id(): string {
    return this.name;
  }

  /** Only what js-joda's own classes ask of rules. */
  rules(): ZoneRules {
    const around = (local: LocalDateTime): [ZoneOffset, ZoneOffset] => {
      const second = local.toEpochSecond(ZoneOffset.UTC);
      return [this.offsetAt(second - DAY), this.offsetAt(second + DAY)];
    };
    const isValidOffset = (local: LocalDateTime, offset: ZoneOffset): boolean =>
      this.offsetAt(local.toEpochSecond(offset)).equals(offset);
    const validOffsets = (local: LocalDateTime): ZoneOffset[] => {
      const [before, after] = around(local);
      return (before.equals(after) ? [before] : [before, after]).filter((offset) =>
        isValidOffset(local, offset),
      );
    };
    const transition = (local: LocalDateTime): object | null => {
      const [[before, after], { length }] = [around(local), validOffsets(local)];
      if (length === 1) return null;
      const duration = Duration.ofSeconds(after.totalSeconds() - before.totalSeconds());
      return {
        isGap: () => length === 0,
        duration: () => duration,
        offsetAfter: () => after,
        dateTimeAfter: () => local.plus(duration),
      };
    };
    const offset = (instant: Instant): ZoneOffset => this.offsetAt(instant.epochSecond());
    return {
      isFixedOffset: () => false,
      offset,
      isValidOffset,
      validOffsets,
      transition,
    } as unknown as ZoneRules;
  }

  private offsetAt(second: number): ZoneOffset {
    if (second < 0 || second > 1e11)
      giveUp("zones before 1970 or in the far future are not modelled");
    const written = (this.format ??= offsetFormat(this.name)).format(second * 1000);
    return ZoneOffset.of(/GMT([+-][\d:]+)/.exec(written)?.[1] ?? "Z");
  }
}

const regions = new Map<string, Region>();

export function zoneNamed(name: string): ZoneId {
  if (/^(Z$|[+-]|UT|GMT(?!0))/.test(name)) return guarded(() => ZoneId.of(name));
  // Intl also takes other spellings and abbreviations such as PST, which Java refuses.
  if (!/^([A-Z][a-z]{3,}|([A-Z][a-z]+|US)(\/[A-Z][\w+-]+)+)$/.test(name))
    giveUp(`the zone ${name} is not known`);
  try {
    regions.set(name, regions.get(name) ?? new Region(name));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return regions.get(name) ?? giveUp(`the zone ${name} is not known`);
}

export function zoneNames(machine: Machine): string[] {
  machine.assume("The time zones are the browser's. A JDK also lists their older names.");
  return ["UTC", ...Intl.supportedValuesOf("timeZone")];
}

/** A region's names differ between the JDK's data and the browser's. */
export function zoneTitle(zone: ZoneId, style: EnumConstant, { language }: JavaLocale): string {
  if (zone instanceof ZoneOffset) return zone.id();
  return zone.id() === "UTC" && language === "en" && style.name === "FULL"
    ? "Coordinated Universal Time"
    : giveUp("the name of this zone is not modelled");
}
