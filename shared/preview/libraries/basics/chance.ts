import type { Machine } from "../../language/values/machine";

const MULTIPLIER = 0x5deece66dn;

/** The linear congruential generator that `java.util.Random` specifies, so a seed gives Java's numbers. */
export class Generator48 {
  private state = 0n;

  constructor(seed: bigint) {
    this.reseed(seed);
  }

  reseed(seed: bigint): void {
    this.state = BigInt.asUintN(48, seed ^ MULTIPLIER);
  }

  bits(count: number): number {
    this.state = BigInt.asUintN(48, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(48 - count)) | 0;
  }

  /** From 0 up to, but without, a positive `int`. */
  below(bound: number): number {
    if ((bound & (bound - 1)) === 0) return Math.floor((this.bits(31) / 2 ** 31) * bound);
    for (;;) {
      const drawn = this.bits(31);
      if (drawn - (drawn % bound) + bound <= 2 ** 31) return drawn % bound;
    }
  }

  long(): bigint {
    return BigInt.asIntN(64, (BigInt(this.bits(32)) << 32n) + BigInt(this.bits(32)));
  }

  double(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }
}

function runGenerator(machine: Machine): Generator48 {
  // Neighbouring small seeds start with nearly the same numbers, unless they are spread first.
  return new Generator48(BigInt(Math.trunc(machine.surroundings.seed)) * 0x9e3779b97f4a7c15n);
}

/** The run's source of all that is random in the real demo too. Asking for it marks sample data. */
export function chance(machine: Machine): Generator48 {
  machine.usesSampleData();
  return machine.state(runGenerator);
}

/** The run's clock, in milliseconds since 1970. Asking for it marks sample data. */
export function now(machine: Machine): number {
  machine.usesSampleData();
  return Math.floor(machine.surroundings.now);
}
