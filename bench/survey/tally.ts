import type { FileLines } from "../../shared/places/highlight";
import type { Program } from "../../shared/preview/protocol/program";
import type { Update } from "../../shared/preview/protocol/update";

/** From the best to the worst. A listener that runs several times gets its worst. */
const VERDICTS = ["complete", "scripts", "network", "gave-up"] as const;
export type Verdict = (typeof VERDICTS)[number] | "not-reached";

export interface Finding {
  reason: string;
  /** `path:line`. */
  place: string;
}

/** What no preview can have: another machine, a database, a file system or a server's request. */
const NETWORK =
  /\b(HttpClient|HttpURLConnection|openStream|openConnection|RestTemplate|RestClient|WebClient|Socket|\w*Repository|EntityManager|JdbcTemplate)\b|needs a server|only a server has/;

const UNFINISHED = "It threw an exception, which the demo handled.";

export function placeOf({ path, ranges }: FileLines): string {
  return `${path}:${ranges[0]?.from}`;
}

/** What became of one repository's listeners, each counted once by the line where it is written. */
export class Tally {
  demos = 0;
  /** The demos that opened with nothing given up. */
  cleanStarts = 0;
  readonly listeners = new Map<string, { verdict: Verdict; findings: Finding[] }>();
  readonly elsewhere: Finding[] = [];

  /** A listener that a demo has added. Until it runs, it has this verdict. */
  expect(place: string, verdict: "not-reached" | "scripts", reason: string): void {
    if (!this.listeners.has(place)) {
      this.listeners.set(place, { verdict, findings: [{ reason, place }] });
    }
  }

  /** Says whether nothing was given up. */
  take({ remarks, failures, ran }: Update, { java }: Program): boolean {
    const of = (kind: string): Finding[] =>
      remarks.flatMap((remark) =>
        remark.kind === kind ? { reason: remark.reason, place: placeOf(remark.lines) } : [],
      );
    // An exception that the repository's own `throw` statement makes is the listener's end.
    const faults = failures
      .filter(({ kind, at }) => {
        const line = java[at.path]?.split("\n")[at.line - 1] ?? "";
        return kind === "limit" || !/\bthrow new\b/.test(line);
      })
      .map(({ message, at }) => ({ reason: message, place: `${at.path}:${at.line}` }));
    const findings = [...of("gave-up"), ...faults];
    const needs = [...of("needs-server"), ...findings.filter(({ reason }) => NETWORK.test(reason))];
    const throwsOnPurpose = failures.length > 0 && findings.length === 0;
    for (const { lines, complete } of ran) {
      if (needs.length > 0 && (!complete || findings.length === 0))
        this.judge(placeOf(lines), "network", needs);
      else if (complete || throwsOnPurpose) this.judge(placeOf(lines), "complete", []);
      else if (findings.length === 0)
        this.judge(placeOf(lines), "gave-up", [{ reason: UNFINISHED, place: placeOf(lines) }]);
      else this.judge(placeOf(lines), "gave-up", findings);
    }
    if (ran.every(({ complete }) => complete)) this.elsewhere.push(...findings);
    if (throwsOnPurpose)
      this.elsewhere.push(
        ...failures.map(({ message, at }) => ({
          reason: `Thrown by the repository: ${message}`,
          place: `${at.path}:${at.line}`,
        })),
      );
    return findings.length === 0 && failures.length === 0;
  }

  private judge(place: string, verdict: (typeof VERDICTS)[number], findings: Finding[]): void {
    const before = this.listeners.get(place);
    const hasRun = before && before.verdict !== "not-reached" && before.verdict !== "scripts";
    const rank = (each: Verdict): number => VERDICTS.findIndex((one) => one === each);
    if (!hasRun || rank(verdict) > rank(before.verdict)) {
      this.listeners.set(place, { verdict, findings });
    }
  }
}
