import { cleanSource, type CleanOptions } from "../pipeline/clean-source";
import { loadGrammar, plainTokens, tokenize } from "../pipeline/tokenize";
import type { CleanedSource, LineRange, Token } from "../pipeline/types";
import { RecentCache } from "../collections/recent-cache";
import type { SourceView } from "./views";
import { imageType } from "./images";

export interface FileRequest extends CleanOptions {
  url?: string | undefined;
}

export interface SourceRequest extends FileRequest {
  original: boolean;
}

/** A file's decoded text, or a picture's data URL. */
export type ReadContent = (path: string, url: string | undefined) => Promise<string>;

/** Runs Prism, and gives null if that takes too long. */
export type Budget = (work: () => Token[][], request: FileRequest) => Token[][] | null;

/** More than a screenful, and few enough to colour within a frame. */
const FIRST_LINES = 200;
/** Prism reads on a little, to see the end of a token that spans the cut. */
const LOOK_AHEAD = 100;

interface Entry {
  text: string;
  cleaned: CleanedSource;
  /** By whether they are the original's. */
  tokens: Map<boolean, Token[][]>;
}

/** Answers the viewer's requests for one repository, in the worker and in an export alike. */
export class SourceReader {
  private readonly cache = new RecentCache<Entry>(24);

  constructor(
    private readonly read: ReadContent,
    private readonly budget: Budget,
  ) {}

  async cleaned(request: FileRequest): Promise<CleanedSource> {
    return (await this.entry(request)).cleaned;
  }

  async view(request: SourceRequest): Promise<SourceView> {
    if (imageType(request.path)) {
      const image = await this.read(request.path, request.url);
      return { text: "", sourceLines: [], hidden: [], licence: null, tokens: [], image };
    }
    const entry = await this.entry(request);
    const { cleaned } = entry;
    const lines = linesOf(entry, request.original);
    return {
      text: lines.join("\n"),
      sourceLines: request.original ? lines.map((_, index) => index + 1) : cleaned.sourceLines,
      hidden: request.original ? hiddenRanges(lines, cleaned) : [],
      licence: request.original ? null : cleaned.licence,
      tokens: this.colour(lines.slice(0, FIRST_LINES + LOOK_AHEAD), request).slice(0, FIRST_LINES),
      image: null,
    };
  }

  /** The tokens of a range of shown lines. */
  async tokens(request: SourceRequest & LineRange): Promise<Token[][]> {
    const entry = await this.entry(request);
    const tokens =
      entry.tokens.get(request.original) ?? this.colour(linesOf(entry, request.original), request);
    entry.tokens.set(request.original, tokens);
    return tokens.slice(request.from - 1, request.to);
  }

  private colour(lines: readonly string[], request: FileRequest): Token[][] {
    return this.budget(() => tokenize(lines, request.language), request) ?? plainTokens(lines);
  }

  private async entry(request: FileRequest): Promise<Entry> {
    const key = JSON.stringify([request.path, request.url, request.language, request.variables]);
    const cached = this.cache.get(key);
    if (cached) return cached;
    const text = await this.read(request.path, request.url);
    await loadGrammar(request.language);
    return this.cache.set(key, { text, cleaned: cleanSource(text, request), tokens: new Map() });
  }
}

function linesOf(entry: Entry, original: boolean): readonly string[] {
  return original ? entry.text.replace(/\n$/, "").split("\n") : entry.cleaned.lines;
}

function hiddenRanges(original: readonly string[], cleaned: CleanedSource): LineRange[] {
  const shown = new Map(cleaned.sourceLines.map((line, index) => [line, cleaned.lines[index]]));
  const ranges: LineRange[] = [];
  for (const [index, text] of original.entries()) {
    const line = index + 1;
    if (shown.get(line) === text) continue;
    const last = ranges.at(-1);
    if (last?.to === line - 1) last.to = line;
    else ranges.push({ from: line, to: line });
  }
  return ranges;
}
