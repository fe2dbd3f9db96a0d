import { groupBy } from "../../collections/group-by";
import { fileName } from "../../files/paths";
import { languageOf } from "../../pipeline/language";
import type { FileLines } from "../../places/highlight";
import { codeBlock, link, plainLine, plainText } from "../markdown";
import type { Note } from "./note";
import type { Thread } from "./threads";

const MOST_QUOTED = 12;

export interface PlacedNote extends Thread {
  /** Its demo as that is called now, or was last. */
  demo: { id: string; label: string };
  /** Where its lines are now. Null for a note on a demo, and where they cannot be found. */
  lines: FileLines | null;
  /** Its lines, or its demo, are gone. */
  outdated: boolean;
}

/** Such as "Demo.java:12–14". */
export function describePlace({ note: { anchor }, lines }: PlacedNote): string {
  if (!anchor) return "";
  const { from, to } = lines?.ranges[0] ?? {
    from: anchor.line,
    to: anchor.line + anchor.quote.length - 1,
  };
  return `${fileName(lines?.path ?? anchor.path)}:${from}${to > from ? `–${to}` : ""}`;
}

/** `pageOf` gives the address of a note's lines on the web. */
export function notesMarkdown(
  notes: readonly PlacedNote[],
  pageOf: (note: PlacedNote) => string | null,
): string[] {
  return [...groupBy(notes, ({ demo }) => demo.id).values()].flatMap((ofDemo) => [
    `#### ${plainLine(ofDemo[0]?.demo.label ?? "")}`,
    "",
    ...ofDemo.flatMap((placed) => [...item(placed, pageOf(placed)), ""]),
  ]);
}

function item(placed: PlacedNote, page: string | null): string[] {
  const { anchor, component, resolved, author } = placed.note;
  const about = [
    component !== null && plainLine(component),
    anchor ? link(describePlace(placed), page) : "The demo",
    anchor?.side === "base" && "before the change",
    placed.outdated && "outdated",
    author && `by ${plainLine(author)}`,
  ];
  const body = [
    ...(anchor ? ["", ...codeBlock(shortened(anchor.quote), languageOf(anchor.path))] : []),
    "",
    ...paragraphs(placed.note),
    ...placed.answers.flatMap((answer) => [
      "",
      `- **${plainLine(answer.author || "Answer")}**  `,
      ...paragraphs(answer).map((line) => line && `  ${line}`),
    ]),
  ];
  return [
    `- [${resolved ? "x" : " "}] ${about.filter(Boolean).join(", ")}`,
    ...body.map((line) => line && `  ${line}`),
  ];
}

function paragraphs({ text }: Note): string[] {
  // Four spaces would start a block of code, in which the escapes would show.
  return text.split(/\r\n?|\n/).map((line) => plainText(line.trim()).replace(/.+/, "$&  "));
}

/** Without the indentation that all lines share, and cut where it is long. */
export function shortened(quote: readonly string[]): string[] {
  // An imported line may hold line ends of its own, which would break out of the block.
  const lines = quote.slice(0, MOST_QUOTED).map((line) => line.replace(/[\r\n]/g, " "));
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((at) => at >= 0));
  return [...lines.map((line) => line.slice(indent)), ...(quote.length > MOST_QUOTED ? ["…"] : [])];
}
