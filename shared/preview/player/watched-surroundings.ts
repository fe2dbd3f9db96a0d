import type { Surroundings } from "../language/values/machine";
import type { Program, Start } from "../protocol/program";

/** Notices whether anything has asked for the time. */
export class WatchedSurroundings implements Surroundings {
  readonly seed: number;
  hasToldTime = false;
  private time: number;

  constructor(
    { now, seed }: Start,
    private readonly resources: Program["resources"],
  ) {
    this.time = now;
    this.seed = seed;
  }

  get now(): number {
    this.hasToldTime = true;
    return this.time;
  }

  set now(time: number) {
    this.time = time;
  }

  readonly resource = (name: string): string | undefined =>
    Object.hasOwn(this.resources, name) ? this.resources[name] : undefined;
}
