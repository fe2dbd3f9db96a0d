import pixelmatch from "pixelmatch";
import type { Bitmap, Box, Pose, Verdict } from "./types";

/** One machine draws both sides, so only rounding is let pass. A corner's radius is all soft edge. */
const STRICT = { threshold: 0.01, includeAA: true, diffMask: true };
/** Pixels within one such square of each other count as one place. */
const CELL = 12;

/** Pictures of one side. What differs among them moves by itself. */
export type Takes = readonly [Bitmap, ...Bitmap[]];

export interface Comparison {
  before: Bitmap;
  after: Bitmap;
  difference: Bitmap;
  boxes: Box[];
  /** Left out of the comparison. */
  moving: Box[];
}

export function comparePictures(base: Takes, head: Takes): Comparison {
  const height = Math.max(...[...base, ...head].map((take) => take.height));
  const [before, after] = [lengthened(base[0], height), lengthened(head[0], height)];
  const moving = [
    ...base.slice(1).flatMap((take) => boxesOf(differenceOf(before, lengthened(take, height)))),
    ...head.slice(1).flatMap((take) => boxesOf(differenceOf(after, lengthened(take, height)))),
  ];
  const difference = differenceOf(before, after);
  for (const box of moving) erase(difference, box);
  return { before, after, difference, boxes: boxesOf(difference), moving };
}

/** Pictures that lack part of the demo must not pass for a demo that looks the same. */
export function verdictOf(
  { boxes, moving }: Comparison,
  poses: readonly Pose[],
): { verdict: Verdict; doubt: string | null } {
  const unknown = poses.map(whyUnknown).find((reason) => reason !== null) ?? null;
  const isPartial = poses.some(
    ({ report, hasStandIns }) =>
      hasStandIns ||
      report.entries.some(({ kind }) => kind !== "assumed" && kind !== "sample-data"),
  );
  const doubt =
    unknown ??
    (isPartial ? "Preview leaves out part of this demo." : null) ??
    (moving.length > 0 ? "Parts that keep changing by themselves were not compared." : null);
  return { verdict: boxes.length > 0 ? "different" : unknown ? "unknown" : "same", doubt };
}

function whyUnknown({ report, scripts, scriptFailure }: Pose): string | null {
  if (scripts === "not-allowed") return "It needs the add-on's scripts, which are not allowed.";
  if (report.blank === null && report.state !== "settled") return "It did not come to rest.";
  return scriptFailure ?? report.blank;
}

/** The newer picture, faded, with the pixels that differ on it. */
export function overlaid({ after, difference }: Comparison): Bitmap {
  const data = after.data.map((value, at) =>
    difference.data[at | 3] ? (difference.data[at] ?? 0) : 255 - (255 - value) / 4,
  );
  return { ...after, data };
}

function differenceOf(one: Bitmap, other: Bitmap): Bitmap {
  const { width, height } = one;
  const data = new Uint8Array(one.data.length);
  pixelmatch(one.data, other.data, data, width, height, STRICT);
  return { width, height, data };
}

/** Goes on below with the page's colour, which its last line starts with. */
function lengthened(picture: Bitmap, height: number): Bitmap {
  const { width, data: own } = picture;
  const data = new Uint8Array(width * height * 4);
  data.set(own);
  const pixels = new Uint32Array(data.buffer);
  pixels.fill(pixels[own.length / 4 - width] ?? 0, own.length / 4);
  return { width, height, data };
}

function erase({ width, data }: Bitmap, box: Box): void {
  for (let y = box.y; y < box.y + box.height; y++)
    data.fill(0, (y * width + box.x) * 4, (y * width + box.x + box.width) * 4);
}

/** A box around each group of pixels that are not clear. */
function boxesOf({ width, height, data }: Bitmap): Box[] {
  // One column more than the picture needs, so that a line's end does not touch the next one's start.
  const columns = Math.ceil(width / CELL) + 1;
  const cells = new Set<number>();
  for (let at = 0; at < width * height; at++) {
    if (data[at * 4 + 3])
      cells.add(Math.floor(at / width / CELL) * columns + Math.floor((at % width) / CELL));
  }
  const around = [-columns, 0, columns].flatMap((line) => [line - 1, line, line + 1]);
  const boxes: Box[] = [];
  for (const first of cells) {
    const group = [first];
    cells.delete(first);
    for (const cell of group)
      for (const step of around) if (cells.delete(cell + step)) group.push(cell + step);
    const xs = group.map((cell) => (cell % columns) * CELL);
    const ys = group.map((cell) => Math.floor(cell / columns) * CELL);
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    boxes.push({
      x,
      y,
      width: Math.min(width, Math.max(...xs) + CELL) - x,
      height: Math.min(height, Math.max(...ys) + CELL) - y,
    });
  }
  return boxes;
}
