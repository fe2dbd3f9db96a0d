import { remembered } from "../../collections/remembered";
import { JAVA_NON_CODE } from "../../java/non-code";
import { essenceOf, hashOf, splitTabs, type Tabs } from "./essence";
import type { Part } from "./footprint";
import type { Side } from "./side";

/** Tells whether the part of a file that counts for a demo differs between two sides. */
export class Verdicts {
  private readonly known = new Map<string, Promise<string | null>>();
  private readonly tabs = new Map<string, Promise<(Tabs | null)[]>>();

  constructor(
    private readonly base: Side,
    private readonly head: Side,
    private readonly demoNames: ReadonlySet<string>,
  ) {}

  /** A hash of what it holds now, or null for no difference. `names` are those of the demo's class. */
  async of(
    path: string,
    part: Exclude<Part, "settings">,
    names: readonly string[] = [],
  ): Promise<string | null> {
    if (part === "tabs") return this.ofTabs(path, names);
    return remembered(this.known, `${part} ${path}`, async () => {
      const counts = {
        code: essenceOf,
        data: String,
        link: annotationsIn,
        language: () => "there",
      }[part];
      const [before, after] = (await this.contents(path)).map((text) =>
        text === null ? null : counts(text),
      );
      return before === after ? null : hashOf(after ?? "");
    });
  }

  private async ofTabs(path: string, names: readonly string[]): Promise<string | null> {
    const [before, after] = await remembered(this.tabs, path, async () =>
      (await this.contents(path)).map((text) =>
        text === null ? null : splitTabs(text, this.demoNames),
      ),
    );
    if (before?.rest !== after?.rest) return hashOf(after?.rest ?? "");
    const [old, now] = [before, after].map((tabs) =>
      names.map((name) => tabs?.byDemo.get(name)).join(),
    );
    return old === now ? null : hashOf(now ?? "");
  }

  private contents(path: string): Promise<(string | null)[]> {
    return Promise.all([this.base.content(path), this.head.content(path)]);
  }
}

/** What stands between a file's imports and its first class's body, which is all that a link reads. */
function annotationsIn(java: string): string {
  const code = java.replace(JAVA_NON_CODE, (text) => (text.startsWith("/") ? " " : text));
  const body = /(?<![.\w"])(class|record)\s+\w+[^{";]*\{/.exec(code);
  return code
    .slice(0, body ? body.index + body[0].length : undefined)
    .replace(/^\s*import\s[^;]*;|@DemoSource\b(\s*\([^()]*\))?/gm, "")
    .replace(/\s+/g, " ");
}
