/** The imports that define some elements, by how their tags go on after `vaadin-`. */
export type Components = Readonly<Record<string, () => Promise<unknown>[]>>;

const MENTION = /vaadin[-/]([a-z-]+)/g;
const COMMON = ["vertical-layout", "horizontal-layout", "button", "text-field", "checkbox", "grid"];
const FIRST_REST_MILLISECONDS = 600;
const REST_MILLISECONDS = 10;

/**
 * Defining all of Vaadin's elements takes longer than drawing most demos. So a frame defines those
 * that its first demo names, and the others once that is on show.
 */
export class Definitions {
  private readonly waiting: Map<string, Components[string]>;
  private underWay: Promise<unknown> = Promise.resolve();
  private isFinishing = false;
  isWhole = false;

  constructor(components: Components) {
    this.waiting = new Map(Object.entries(components));
  }

  /** Ends once the elements are defined whose tags or packages stand in these texts. */
  defineNamedIn(...texts: string[]): Promise<unknown> {
    const names = new Set(
      texts.flatMap((text) => Array.from(text.matchAll(MENTION), ([, name = ""]) => name)),
    );
    for (const key of this.waiting.keys()) {
      const starts = key.split("|");
      if ([...names].some((name) => starts.some((start) => name.startsWith(start))))
        this.define(key);
    }
    return this.underWay;
  }

  /** Uses the wait for a demo's first changes to define what most demos have. */
  async defineCommon(isWaiting: () => boolean): Promise<void> {
    for (const key of COMMON) {
      await new Promise((resolve) => setTimeout(resolve));
      if (!isWaiting()) return;
      this.define(key);
      await this.underWay;
    }
  }

  /** One at a time, so that the reader's first clicks are answered between them. */
  defineRest(): void {
    if (this.isFinishing) return;
    this.isFinishing = true;
    const next = (): void => {
      const [key] = this.waiting.keys();
      if (key !== undefined) this.define(key);
      void this.underWay.then(() => {
        if (key === undefined) this.isWhole = true;
        else setTimeout(next, REST_MILLISECONDS);
      });
    };
    setTimeout(next, FIRST_REST_MILLISECONDS);
  }

  private define(key: string): void {
    const imports = this.waiting.get(key)?.() ?? [];
    this.waiting.delete(key);
    this.underWay = Promise.all([
      this.underWay,
      ...imports.map((each) => each.catch((error) => reportError(error))),
    ]);
  }
}
