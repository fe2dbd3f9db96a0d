import { execFileSync } from "node:child_process";
import * as path from "node:path";
import { root } from "../../build/paths.js";
import { SetupError } from "../../build/system/script.js";
import { bundleEntry } from "../engine-entry.js";
import { median, ms, times } from "../figures.js";

const KINDS = ["records", "collections", "streams", "recursion"];
const ROUNDS = 5;
const TARGET = 1.5;

/** @type {(program: string, args: string[]) => string} */
function output(program, args) {
  try {
    return execFileSync(program, args, { encoding: "utf8" });
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "ENOENT") throw error;
    throw new SetupError(`This row needs ${program}. Install a JDK, and put it on the PATH.`);
  }
}

/** @type {(program: string, args: string[]) => { time: number, result: string }[]} */
function measure(program, args) {
  return output(program, [...args, ...KINDS])
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"))
    .map(([time, result = ""]) => ({ time: Number(time), result }));
}

/**
 * Ordinary Java in the preview's interpreter, by turns with the JVM's, in processor time. Ours counts
 * the whole process, with the threads that compile and collect garbage, and the JVM's its one thread.
 * @type {import("../run.js").Row}
 */
export async function ordinaryJava({ scratch }) {
  const interpret = await bundleEntry("bench/java/interpret.ts", scratch);
  output("javac", ["-d", scratch, path.join(root, "bench/java/Work.java")]);
  const rounds = Array.from({ length: ROUNDS }, () => [
    measure(process.execPath, [interpret, root]),
    measure("java", ["-Xint", "-cp", scratch, "Work"]),
  ]);
  const [ours = [], theirs = []] = [0, 1].map((side) =>
    KINDS.map((_, kind) => median(rounds.map((round) => round[side]?.[kind]?.time ?? NaN))),
  );
  const agree = rounds.every(([a, b]) =>
    a?.every(({ result }, kind) => result === b?.[kind]?.result),
  );
  /** @type {(all: number[]) => number} */
  const sum = (all) => all.reduce((a, b) => a + b, 0);
  const ratio = sum(ours) / sum(theirs);
  const each = KINDS.map(
    (kind, index) => `${kind} ${times((ours[index] ?? NaN) / (theirs[index] ?? NaN))}`,
  );
  return [
    {
      work: `Ordinary Java (${each.join(", ")})`,
      measured: agree ? `${ms(sum(ours))}, ${times(ratio)}` : "Other results than the JVM's",
      baseline: `java -Xint: ${ms(sum(theirs))}`,
      must: `${TARGET} times`,
      holds: agree && ratio <= TARGET,
    },
  ];
}
