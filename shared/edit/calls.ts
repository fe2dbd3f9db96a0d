import * as v from "valibot";
import type { JavadocAnswer, Suggestion } from "../completion/types";
import { KeySchema, returning, Text } from "../schemas/call";
import { DraftSchema, EditablePath, EditedKeySchema, FileText } from "../schemas/draft";
import type { LineEnds } from "./line-ends";
import type { StoredDraft } from "./stored-drafts";

/** What cannot compile, between two offsets of a draft's text. */
export interface Mistake {
  path: string;
  line: number;
  from: number;
  to: number;
  message: string;
  /** Only a certain one holds the preview back. */
  isCertain: boolean;
}

/** The Java that makes the add-on's component, for a new demo to start from. */
export interface Starter {
  className: string;
  /** Such as `Picker<String>`. */
  type: string;
  creation: string;
}

/** Nothing is written if the file is not as expected. `onDisk` is null if it is gone. */
export type Saved = { isSaved: true } | { isSaved: false; onDisk: string | null };

export const editCalls = {
  /** The address of the editor's script. An export runs its own at once, and gives null. */
  "edit.editor": returning<string | null>()(v.null()),
  /** A file as it is saved, or null if there is none. */
  "edit.read": returning<string | null>()(v.object({ repository: KeySchema, path: EditablePath })),
  "edit.lineEnds": returning<LineEnds | null>()(
    v.object({ repository: KeySchema, path: EditablePath }),
  ),
  /** Null in a page that offers no editing. */
  "edit.drafts": returning<StoredDraft[] | null>()(KeySchema),
  /** Null for `draft` forgets the file's. */
  "edit.keep": returning<void>()(
    v.object({
      repository: KeySchema,
      path: EditablePath,
      linked: v.boolean(),
      draft: v.nullable(DraftSchema),
    }),
  ),
  "edit.check": returning<Mistake[]>()(v.object({ repository: EditedKeySchema, demoId: Text })),
  "edit.complete": returning<Suggestion[]>()(
    v.object({
      repository: EditedKeySchema,
      demoId: Text,
      request: v.object({
        path: EditablePath,
        text: FileText,
        offset: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
      }),
    }),
  ),
  /** With the consent to libraries, this may download the sources of the class's. */
  "edit.javadoc": returning<JavadocAnswer>()(
    v.object({
      repository: KeySchema,
      demoId: Text,
      topic: v.object({
        className: Text,
        member: v.nullable(v.object({ name: Text, parameters: v.nullable(v.array(Text)) })),
      }),
    }),
  ),
  "edit.starter": returning<Starter | null>()(v.object({ repository: KeySchema, demoId: Text })),
  "edit.save": returning<Saved>()(
    v.object({
      repository: KeySchema,
      path: EditablePath,
      expected: v.nullable(FileText),
      text: FileText,
    }),
  ),
};
