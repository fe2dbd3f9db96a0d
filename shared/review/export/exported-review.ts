import type { RepositoryKey } from "../../repositories/repository";
import type { Changes } from "../changes/types";
import type { Base } from "../comparison";
import type { Note } from "../notes/note";
import type { Subject } from "../notes/notes-file";

/** What makes an export a comparison. Its first repository is the head, and its second the base. */
export interface ExportedReview extends Changes {
  base: Base;
  baseKey: RepositoryKey;
  subject: Subject;
  notes: Note[];
}
