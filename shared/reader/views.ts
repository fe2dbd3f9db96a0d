import type { LicenceLink, LineRange, Token } from "../pipeline/types";
import type { FileLines } from "../places/highlight";

export interface SourceView {
  text: string;
  sourceLines: number[];
  /** In the original text, the lines that the cleaned text drops or changes. */
  hidden: LineRange[];
  licence: LicenceLink | null;
  /** For the first lines only, so that a long file shows at once. */
  tokens: Token[][];
  /** A picture, as a data URL, in place of text. */
  image: string | null;
}

export interface FragmentLink extends FileLines {
  id: string;
  /** The highlight request that leads to it. */
  target: string;
}
