const FIRST_LINES = 1500;
const LAST_LINES = 500;

const NOISE =
  /^\s+at |^\s*\.\.\. \d+ (more|common frames)|^(\[\w+\])?[\s*-]*$|^\[ERROR\] (-> )?\[Help|re-run Maven|For more information about|^\[INFO\] Download|^npm warn|^npm (error|ERR!)( \d+)?$/i;

/** The lines of a log that may explain a failure. A flood of later errors cannot push out the first. */
export class Evidence {
  private readonly first: string[] = [];
  private readonly last: string[] = [];

  constructor(lines: readonly string[] = []) {
    for (const line of lines) this.add(line);
  }

  get lines(): string[] {
    return [...this.first, ...this.last];
  }

  add(line: string): void {
    if (NOISE.test(line)) return;
    if (this.first.length < FIRST_LINES) this.first.push(line);
    else if (this.last.push(line) > LAST_LINES) this.last.shift();
  }
}
