import { fileName } from "../../files/paths";
import type { Program } from "../../preview/protocol/program";
import type { Failure, Update } from "../../preview/protocol/update";
import { isScripted, type Gesture } from "./gestures";
import type { Visitor } from "./visitor";

/** What in a run so far may have made a demo fail that would not fail on a server. */
export class Doubts {
  private gap: string | undefined;
  private guess: string | undefined;
  private hasSampleData = false;
  private awaitsAnswer = false;
  private missesScripts = false;

  constructor(private readonly program: Program) {
    const { routes, view, java } = program;
    const [route = ""] = routes.find((each) => each.className === view.className)?.templates ?? [];
    const takesParameter =
      /:\w+(?![\w?*])/.test(route) || /\bHasUrlParameter\b/.test(java[view.path] ?? "");
    if (takesParameter) this.guess = "the view was opened without its parameter";
  }

  note({ remarks, calls }: Update): void {
    this.awaitsAnswer ||= calls.some(({ result }) => result !== undefined);
    for (const { kind, lines } of remarks) {
      const place = `${fileName(lines.path)}:${lines.ranges[0]?.from}`;
      if (kind === "sample-data") this.hasSampleData = true;
      else if (kind === "assumed") this.gap ??= `the preview assumed something at ${place}`;
      else this.gap ??= `the preview skipped ${place}`;
    }
  }

  /** By the time a reader acts, a page's scripts may have told Java something. */
  before({ isSure, words }: Gesture, { screen, player }: Visitor): void {
    if (!isSure) this.guess ??= `a reader may not be able to ${words()}`;
    this.missesScripts ||=
      this.awaitsAnswer ||
      screen
        .visible()
        .some(
          (node) =>
            (!node.tag.startsWith("vaadin-") && !!node.callables?.length) ||
            node.listeners?.some((each) => !each.sync && isScripted(node, each, player.machine)),
        );
  }

  /** Why this failure may not be the demo's fault, as a clause. */
  about({ message, at }: Failure): string | undefined {
    if (this.guess) return this.guess;
    const { java, view } = this.program;
    // Code under an unknown condition is passed over, so the demo has really come to its `throw`.
    const line = at.path === view.path ? java[at.path]?.split("\n")[at.line - 1] : undefined;
    const thrown = /\bthrow\s+new\s+(?:\w+\.)*(\w+)/.exec(line ?? "")?.[1];
    if (thrown && message.startsWith(thrown) && !message.includes(", caused by ")) return undefined;
    if (this.gap) return this.gap;
    if (this.hasSampleData && !message.startsWith("NullPointer"))
      return "the demo has sample data here";
    const missesValue = /^(NullPointer|IllegalState|NoSuchElement)/.test(message);
    return this.missesScripts && missesValue ? "the page's scripts did not run" : undefined;
  }
}
