import type { WebContents } from "electron";
import * as v from "valibot";
import { ANSWER_CHANNEL, ASK_CHANNEL, type PageAgent } from "../../../shared/live/page-protocol";
import { UserError } from "../../../shared/errors/user-error";

const PATIENCE_MILLISECONDS = 45_000;
const AnswerSchema = v.object({ ok: v.literal(true), value: v.unknown() });

/** Asks a page's preload script. No wait outlasts the page, and answers are for the caller to check. */
export class PageLink {
  private readonly answers = new Map<unknown, (answer: unknown) => void>();
  private readonly waits = new Set<(error: UserError) => void>();
  private asked = 0;

  constructor(private readonly contents: WebContents) {
    contents.ipc.on(ANSWER_CHANNEL, (_event, id: unknown, answer: unknown) =>
      this.answers.get(id)?.(answer),
    );
    contents.on("render-process-gone", () =>
      this.fail("page-gone", "The page crashed. Reload it."),
    );
    contents.on("destroyed", () => this.fail("page-gone", "The page was closed."));
  }

  async ask<N extends keyof PageAgent>(
    name: N,
    ...args: Parameters<PageAgent[N]>
  ): Promise<unknown> {
    const id = ++this.asked;
    const answer = new Promise((resolve) => this.answers.set(id, resolve));
    try {
      this.contents.send(ASK_CHANNEL, id, name, args);
      const checked = v.safeParse(AnswerSchema, await this.within(answer));
      if (checked.success) return checked.output.value;
      throw new UserError("page-failed", "The address does not lead to a web page.");
    } finally {
      this.answers.delete(id);
    }
  }

  within<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new UserError("page-silent", "The page does not answer. Reload it.")),
        PATIENCE_MILLISECONDS,
      );
      const end = (error?: unknown): void => {
        clearTimeout(timer);
        this.waits.delete(end);
        reject(error);
      };
      this.waits.add(end);
      work.then(resolve).then(end, end);
    });
  }

  /** Ends every wait. */
  fail(code: string, message: string): void {
    for (const reject of this.waits) reject(new UserError(code, message));
  }
}
