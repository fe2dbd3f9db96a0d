import * as v from "valibot";
import type { Changes } from "../review/changes/types";
import { BaseSchema, type Suggestion } from "../review/comparison";
import { ReviewEditSchema, type Review } from "../review/notes/review";
import type { Look } from "../review/pictures/types";
import { KeySchema, returning, Text, VariablesSchema } from "../schemas/call";
import type { RepositoryView } from "./views";

const SideDemo = v.object({ repository: KeySchema, demoId: Text });

export const reviewCalls = {
  "review.suggest": returning<Suggestion[]>()(KeySchema),
  /** Answers with the base's side. `again` asks only what is stored, and cancels nothing. */
  "review.compare": returning<RepositoryView>()(
    v.object({ repository: KeySchema, base: BaseSchema, again: v.boolean() }),
  ),
  "review.changes": returning<Changes>()(
    v.object({ head: KeySchema, base: KeySchema, variables: VariablesSchema }),
  ),
  /** Draws both sides of a demo in a hidden window, and compares the pictures. */
  "review.look": returning<Look>()(v.object({ base: SideDemo, head: SideDemo, dark: v.boolean() })),
  "review.read": returning<Review>()(v.object({ id: Text })),
  /** The name that git knows the user by, to offer as a note's author. */
  "review.author": returning<string>()(KeySchema),
  /** False if the edit could not be stored, and lasts only while the page is open. */
  "review.edit": returning<boolean>()(v.object({ id: Text, edit: ReviewEditSchema })),
  "review.import": returning<{ summary: string; isStored: boolean }>()(
    v.object({ id: Text, name: Text, text: v.string() }),
  ),
};
