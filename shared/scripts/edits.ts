/** Puts `text` in the place of a part of some code. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Every line stays where it is. */
export function edited(code: string, edits: readonly Edit[]): string {
  let [result, done] = ["", 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < done) continue;
    result += code.slice(done, start) + text + code.slice(start, end).replace(/[^\n]/g, "");
    done = end;
  }
  return result + code.slice(done);
}
