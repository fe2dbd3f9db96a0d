import { FLOWS } from "./cases";

/** A call as Java code, with its result as `Shown` writes it, or `!` and an exception's class. */
export type Step = [code: string, answer: string];

/** The last step of a case, whose answer is how the element tree differs from a new subject's. */
export const TREE = "tree";

/** A class and the expression that makes one, or an enum, which has no such expression. */
export interface Subject {
  type: string;
  maker: string;
  /** Each starts with a new subject. The first has no call, and gives the whole tree. */
  cases: Step[][];
}

/** By major version. */
export type Recording = Map<string, Subject[]>;

const ARROW = " => ";

export function lineOf(steps: readonly Step[]): string {
  return steps.map(([code, answer]) => (answer ? code + ARROW + answer : code)).join("\t");
}

function stepsOf(line: string): Step[] {
  return line.split("\t").map((step): Step => {
    const at = step.indexOf(ARROW);
    return at < 0 ? [step, ""] : [step.slice(0, at), step.slice(at + ARROW.length)];
  });
}

/** A line that only one version has starts with that version. */
export function writeRecording(recording: Recording): string {
  const sections = new Map<string, Map<string, Set<string>>>();
  for (const [major, subjects] of recording) {
    for (const { type, maker, cases } of subjects) {
      const head = `# ${type} ${maker}`.trimEnd();
      const lines = sections.get(head) ?? new Map<string, Set<string>>();
      sections.set(head, lines);
      for (const line of cases.map(lineOf))
        lines.set(line, (lines.get(line) ?? new Set<string>()).add(major));
    }
  }
  const written = [...sections].flatMap(([head, lines]) => [
    head,
    ...[...lines].map(([line, majors]) =>
      majors.size === FLOWS.length ? line : `${[...majors].join()} ${line}`,
    ),
  ]);
  return `${written.join("\n")}\n`;
}

export function readRecording(text: string, major: string): Subject[] {
  const subjects = text.split(/^# /m).map((section): Subject => {
    const [head = "", ...lines] = section.trimEnd().split("\n");
    const [type = "", ...maker] = head.split(" ");
    const own = lines.filter((line) => !/^\d/.test(line) || line.startsWith(major));
    return {
      type,
      maker: maker.join(" "),
      cases: own.map((line) => stepsOf(line.replace(/^\d+ /, ""))),
    };
  });
  return subjects.filter(({ cases }) => cases.length > 0);
}

/** Flow's commonest package is written as `~`. */
export function inFull(code: string): string {
  return code.replaceAll("~", "com.vaadin.flow.component.");
}
