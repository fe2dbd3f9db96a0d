import type { RunFailure } from "../../shared/live/state";
import type { Exit } from "./process-tree";

const MOST_LINES = 12;

/** Each sign in a log, with the sentence for it. The first that is found wins. */
const CAUSES: [RegExp, (match: RegExpExecArray) => string][] = [
  [
    /(?:invalid (?:target|source) release:|release version) (?:1\.)?(\d+)/,
    ([, version]) =>
      `The JDK cannot compile for Java ${version}. Name JDK ${version} in the settings.`,
  ],
  [
    /class file (?:has wrong )?version (\d+)\.\d/,
    ([, format]) =>
      `The JDK is too old: a dependency needs JDK ${Number(format) - 44} or later. Name one in the settings.`,
  ],
  [
    /in offline mode/,
    () => "The build needs a download, and Demo Browser is offline. Go online in the settings.",
  ],
  [
    /(?:Could not (?:find|transfer) artifact|artifacts could not be resolved:) ([\w.:-]*\w)|([\w.:-]+) was not found in http/,
    ([, first, second]) =>
      `Maven could not get ${first ?? second}. Check the network and the pom's repositories; if it is a module of this repository, run mvn install first.`,
  ],
  [
    /^\[ERROR\] (?:.*[\\/])?([^\\/]+\.java):\[(\d+)/,
    ([, file, line]) => `${file} does not compile, at line ${line}. Fix it and run again.`,
  ],
  [
    /Address already in use|Port \d+ was already in use/,
    () => "The server's port is taken. Run again for a new one, and keep {port} in the command.",
  ],
  [
    /\bnpm (?:ERR!|error) code ERESOLVE/,
    () =>
      "npm finds the frontend packages of this Vaadin release in conflict. Try a later release: add -Dvaadin.version=… to the command.",
  ],
  [
    /\bnpm (?:ERR!|error)|p?npm install has exited|Failed to install Node/i,
    () => "The frontend packages could not be installed. Check the network, Node.js and npm.",
  ],
  [
    /error during build|Vite process exited|error TS\d+/,
    () => "The frontend build failed. Fix the error in its log and run again.",
  ],
  [/OutOfMemoryError/, () => "The JVM ran out of memory. Raise -Xmx in MAVEN_OPTS and run again."],
];

const ERROR = /^\[(ERROR|FATAL)\]|\bERROR\b|^Caused by: |^[\w.]+(Exception|Error)\b/;
const NOISE =
  /^\s+at |^\s*\.\.\. \d+ more|^(\[\w+\])?[\s-]*$|^\[ERROR\] (-> )?\[Help|re-run Maven|For more information about/i;

function isTelling(line: string): boolean {
  return !NOISE.test(line);
}

function errorLines(log: readonly string[]): string[] {
  const telling = log.filter(isTelling);
  const errors = telling.filter((line) => ERROR.test(line));
  return errors.length > 0 ? errors.slice(0, MOST_LINES) : telling.slice(-MOST_LINES);
}

/** Names the cause of a start that failed; `otherwise` serves for a log with no known sign. */
export function explainStart(log: readonly string[], otherwise: string): RunFailure {
  // Maven warns of downloads that it can do without.
  const lines = log.filter((line) => isTelling(line) && !line.startsWith("[WARNING]"));
  for (const [sign, sentence] of CAUSES) {
    for (const [at, line] of lines.entries()) {
      const match = sign.exec(line);
      if (match) return { message: sentence(match), lines: lines.slice(at, at + MOST_LINES) };
    }
  }
  return { message: otherwise, lines: errorLines(log) };
}

function howItEnded({ code, signal }: Exit): string {
  return signal ? `was ended by ${signal}` : `ended with exit code ${code}`;
}

export function explainExit(log: readonly string[], exit: Exit, wasRunning: boolean): RunFailure {
  if (!wasRunning) {
    return explainStart(
      log,
      `The build ${howItEnded(exit)} before a server answered. Fix the error in its log, or edit the command.`,
    );
  }
  const lines = log.filter(isTelling).slice(-MOST_LINES);
  const memory = lines.some((line) => line.includes("OutOfMemoryError"));
  const cause = memory ? "ran out of memory" : howItEnded(exit);
  return { message: `The server ${cause}. Run it again.`, lines };
}
