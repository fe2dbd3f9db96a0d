import { JavaObject, numberOf, type Value } from "../../language/values/value";
import { Decimal } from "./decimal";

/** A `BigDecimal` or a `BigInteger`. */
export class BigNumber extends JavaObject {
  constructor(
    readonly value: Decimal,
    readonly isWhole = false,
  ) {
    super(isWhole ? "java.math.BigInteger" : "java.math.BigDecimal");
  }
}

export function bigInteger(value: bigint): BigNumber {
  return new BigNumber(new Decimal(value), true);
}

/** A `float` or a `double` as it is, and any other number by its digits. */
export function quantityOf(value: Value): number | Decimal | undefined {
  if (value instanceof BigNumber) return value.value;
  if (typeof value === "number" || typeof value === "bigint") return new Decimal(BigInt(value));
  return numberOf(value);
}
