import type { Note } from "../review/notes/note";

export function noteWith(fields: Partial<Note> = {}): Note {
  return {
    id: "a",
    demoId: "a.Basic",
    demoLabel: "Basic",
    anchor: null,
    component: null,
    ref: "main",
    text: "First",
    resolved: false,
    imported: false,
    versions: [1],
    ...fields,
  };
}
