import type { DebouncePhase } from "../../../shared/preview/protocol/update";

type Send = (phase: DebouncePhase) => void;

/** Thins out the events of one listener, in the phases that Flow has. */
export class Debouncer {
  private quiet: number | undefined;
  private periodic: number | undefined;
  private unsent: Send | undefined;
  private last: Send | undefined;

  constructor(
    private readonly ms: number,
    private readonly phases: readonly DebouncePhase[],
  ) {}

  take(send: Send): void {
    const first = this.quiet === undefined;
    clearTimeout(this.quiet);
    this.quiet = window.setTimeout(() => this.flush(), this.ms);
    this.last = send;
    if (first && this.phases.includes("leading")) send("leading");
    else this.unsent = send;
    if (first && this.phases.includes("intermediate")) {
      this.periodic = window.setInterval(() => {
        this.unsent?.("intermediate");
        this.unsent = undefined;
      }, this.ms);
    }
  }

  /** Ends the burst now. */
  flush(): void {
    const { last, unsent, phases } = this;
    this.cancel();
    if (phases.includes("trailing")) last?.("trailing");
    else if (phases.includes("intermediate")) unsent?.("intermediate");
  }

  cancel(): void {
    clearTimeout(this.quiet);
    clearInterval(this.periodic);
    this.quiet = this.periodic = this.unsent = this.last = undefined;
  }
}
