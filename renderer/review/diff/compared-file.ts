import { createSignal, type Accessor } from "solid-js";
import type { SourceView } from "../../../shared/contract/views";
import type { Failure } from "../../../shared/errors/user-error";
import type { Token } from "../../../shared/pipeline/types";
import { withoutYears } from "../../../shared/review/changes/essence";
import type { SideName } from "../../../shared/review/comparison";
import { diffLines, type FileDiff } from "../../../shared/review/diff/rows";
import { call } from "../../api";
import type { Reading } from "../../state/reading/reading";
import type { SourceTab } from "../../state/reading/selection";
import { readSource, sourceRequest, type SourceRequest } from "../../state/reading/sources";
import { afterPaint } from "../../ui/after-paint";

const TOKEN_PAGE_LINES = 200;
const ABSENT = ["file-missing", "not-exported"];

/** One side's text of a file, which is empty where that side lacks the file. */
export class FileSide {
  readonly lines: string[];
  private readonly pages = new Map<number, Accessor<Token[][] | undefined>>();

  constructor(
    readonly view: SourceView | null,
    private readonly request: SourceRequest | null,
  ) {
    this.lines = view?.text ? view.text.split("\n") : [];
  }

  /** The number that the file gives to a shown line. */
  lineAt(index: number): number {
    return this.view?.sourceLines[index] ?? index + 1;
  }

  /** A line is plain until its page of colours has come. */
  tokensAt(index: number): Token[] {
    const page = Math.floor(index / TOKEN_PAGE_LINES);
    const tokens = this.view?.tokens[index] ?? this.page(page)()?.[index % TOKEN_PAGE_LINES];
    return tokens ?? [{ text: this.lines[index] ?? "" }];
  }

  private page(number: number): Accessor<Token[][] | undefined> {
    const { request, pages } = this;
    const known = pages.get(number);
    if (known) return known;
    const [tokens, setTokens] = createSignal<Token[][]>();
    const range = { from: number * TOKEN_PAGE_LINES + 1, to: (number + 1) * TOKEN_PAGE_LINES };
    if (request)
      afterPaint(
        () => void call("source.tokens", { ...request, ...range }).then(setTokens, () => {}),
      );
    pages.set(number, tokens);
    return tokens;
  }
}

export interface ComparedFile extends Record<SideName, FileSide> {
  path: string;
  /** The two differ for the file of a renamed demo. */
  paths: Record<SideName, string>;
  original: boolean;
  diff: FileDiff;
  failure: Failure | undefined;
}

/** `differs` is false for a file that the changeset does not name, which an export may hold once only. */
export async function compareFile(
  sides: Record<SideName, Reading>,
  tab: SourceTab,
  { original, differs, basePath }: { original: boolean; differs: boolean; basePath: string },
): Promise<ComparedFile> {
  const read = async (
    { repository, variables }: Reading,
    path: string,
  ): Promise<{ side: FileSide; failure?: Failure }> => {
    const view = repository();
    if (!view) return { side: new FileSide(null, null) };
    const request = sourceRequest(view, { ...tab, path }, variables(), original);
    const outcome = await readSource(view, request);
    return outcome.ok
      ? { side: new FileSide(outcome.value, request) }
      : { side: new FileSide(null, null), failure: outcome.failure };
  };
  const [before, after] = await Promise.all([
    read(sides.base, basePath),
    read(sides.head, tab.path),
  ]);
  const standsIn = !differs && before.failure?.code === "not-exported";
  const [base, head] = [standsIn ? after.side : before.side, after.side];
  const compared = ({ lines, view }: FileSide): string[] =>
    original || !view?.text ? lines : withoutYears(view.text).split("\n");
  const failures = [after.failure ?? [], before.failure ?? []].flat();
  const failure = failures.find(({ code }) => failures.length === 2 || !ABSENT.includes(code));
  return {
    path: tab.path,
    paths: { base: basePath, head: tab.path },
    original,
    base,
    head,
    diff: diffLines(compared(base), compared(head)),
    failure,
  };
}
