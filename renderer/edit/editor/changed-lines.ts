import { Facet, RangeSet, type EditorState, type Extension } from "@codemirror/state";
import { gutterLineClass, GutterMarker } from "@codemirror/view";
import { diffArrays } from "diff";

/** Beyond this many changed lines, comparing would hold up the typing. */
const MOST_CHANGES = 300;

/** The file as it was when the edit began. A new file has none. */
export const baseText = Facet.define<string | null, string | null>({
  combine: ([text = null]) => text,
});

const MARK = new (class extends GutterMarker {
  override elementClass = "changed";
})();

function marksIn(state: EditorState): RangeSet<GutterMarker> {
  const base = state.facet(baseText);
  if (base === null) return RangeSet.of([]);
  const parts = diffArrays(base.split("\n"), state.doc.toJSON(), { maxEditLength: MOST_CHANGES });
  const marks = [];
  let number = 1;
  for (const { added, removed, count } of parts ?? []) {
    if (added)
      for (let at = 0; at < count; at++) marks.push(MARK.range(state.doc.line(number + at).from));
    if (!removed) number += count;
  }
  return RangeSet.of(marks);
}

/** Marks the numbers of the lines that the reader has changed or added. */
export const changedLines: Extension = gutterLineClass.compute(["doc", baseText], marksIn);
