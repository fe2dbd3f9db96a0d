import { BLOCK_MARKER_FILL, isBlank, toLines, type Line } from "./line";
import type { Marker } from "./marker";

const MARKER = /^\s*\/\/ ?(?:(begin|end)-source-example\s*$|source-example-(heading|type):(.*))/;

/** The fragment that shows the code of the `DemoView` card with this heading. */
export function exampleId(heading: string): string {
  return heading.trim().replace(/[\s#]+/g, "-");
}

/** The ids of the examples in a Java source. */
export function exampleIds(text: string): string[] {
  if (!text.includes("begin-source-example")) return [];
  return examplesIn(toLines(text, "java")).map(({ id }) => id);
}

/** Turns the `begin-source-example` runs of Vaadin's `DemoView` into ordinary blocks. */
export function markExamples(lines: readonly Line[]): readonly Line[] {
  const changed = new Map<Line, Line[]>();
  for (const { id, begin, end, settings } of examplesIn(lines)) {
    changed.set(begin, [asMarker(begin, "begin-block", id)]);
    changed.set(end, [asMarker(end, "end-block", "")]);
    for (const line of settings) changed.set(line, []);
  }
  return changed.size === 0 ? lines : lines.flatMap((line) => changed.get(line) ?? line);
}

interface Example {
  id: string;
  begin: Line;
  end: Line;
  /** The lines that give its heading and type. */
  settings: Line[];
}

/** As in `DemoView`, a marker without its partner is a plain comment. */
function examplesIn(lines: readonly Line[]): Example[] {
  const examples: Example[] = [];
  let open: Omit<Example, "end"> | undefined;
  for (const line of lines) {
    const [, edge, setting, value = ""] = (isBlank(line.code) && MARKER.exec(line.text)) || [];
    if (edge === "begin") {
      open = { id: `example-${examples.length + 1}`, begin: line, settings: [] };
    } else if (open && edge === "end") {
      examples.push({ ...open, end: line });
      open = undefined;
    } else if (open && setting) {
      open.settings.push(line);
      if (setting === "heading") open.id = exampleId(value) || open.id;
    }
  }
  return examples;
}

function asMarker(line: Line, kind: Marker["kind"], argument: string): Line {
  const code = BLOCK_MARKER_FILL.repeat(line.text.length);
  return { ...line, code, markers: [{ kind, argument, leading: true }] };
}
