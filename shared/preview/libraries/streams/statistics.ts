import { type NativeClass, nativeClass } from "../../language/library/native-class";
import { double, JavaObject, type Value } from "../../language/values/value";
import { asLong, asNumber } from "../basics/objects";
import type { Shape } from "../basics/optional";
import { defaultLocale } from "../locales/locale";
import { formatText } from "../text/formatter";

/** Kahan's compensated sum, which the JDK's streams use for doubles. */
function compensatedSum(values: readonly number[]): number {
  let [sum, error, plain] = [0, 0, 0];
  for (const value of values) {
    const corrected = value - error;
    const next = sum + corrected;
    [sum, error, plain] = [next, next - sum - corrected, plain + value];
  }
  return Number.isNaN(sum - error) && Math.abs(plain) === Infinity ? plain : sum - error;
}

/** The sum, count and extremes of a primitive stream. */
export class Statistics extends JavaObject {
  constructor(
    readonly shape: Shape,
    readonly values: readonly Value[],
  ) {
    super(`java.util.${shape}SummaryStatistics`);
  }

  /** A `long` also for ints. */
  get wideSum(): Value {
    if (this.shape === "Double") return double(compensatedSum(this.values.map(asNumber)));
    return BigInt.asIntN(
      64,
      this.values.reduce<bigint>((sum, each) => sum + asLong(each), 0n),
    );
  }

  get sum(): Value {
    return this.shape === "Int" ? Number(BigInt.asIntN(32, asLong(this.wideSum))) : this.wideSum;
  }

  get average(): Value {
    return double(this.values.length === 0 ? 0 : asNumber(this.wideSum) / this.values.length);
  }

  extreme(which: "min" | "max"): Value {
    const isMin = which === "min";
    if (this.shape === "Double") {
      const start = isMin ? Infinity : -Infinity;
      return double(this.values.map(asNumber).reduce((a, b) => Math[which](a, b), start));
    }
    const limit = this.shape === "Int" ? 2n ** 31n : 2n ** 63n;
    const best = this.values
      .map(asLong)
      .reduce((a, b) => (a < b === isMin ? a : b), isMin ? limit - 1n : -limit);
    return this.shape === "Int" ? Number(best) : best;
  }
}

/** Follows IntSummaryStatistics and its kin, of JDK 17. */
export const STATISTICS_CLASSES = ["Int", "Long", "Double"].map((shape): NativeClass => {
  const type = shape.toLowerCase();
  return nativeClass<Statistics>(`java.util.${shape}SummaryStatistics`, {
    methods: {
      "long getCount()": ({ self }) => BigInt(self.values.length),
      [`${shape === "Int" ? "long" : type} getSum()`]: ({ self }) => self.wideSum,
      "toString()": ({ machine, self }) => {
        const number = shape === "Double" ? "%f" : "%d";
        const template = `${shape}SummaryStatistics{count=%d, sum=${number}, min=${number}, average=%f, max=${number}}`;
        const parts = [
          self.values.length,
          self.wideSum,
          self.extreme("min"),
          self.average,
          self.extreme("max"),
        ];
        return formatText(machine, defaultLocale(), template, parts);
      },
      "double getAverage()": ({ self }) => self.average,
      [`${type} getMin()`]: ({ self }) => self.extreme("min"),
      [`${type} getMax()`]: ({ self }) => self.extreme("max"),
    },
  });
});
