import * as v from "valibot";
import { KeySchema, returning, Text } from "../schemas/call";
import type { Api, Document, Overview, SourceFacts } from "./types";

export const apiCalls = {
  "api.read": returning<Api>()(KeySchema),
  "api.overview": returning<Overview>()(KeySchema),
  "api.source": returning<SourceFacts>()(v.object({ repository: KeySchema, path: Text })),
  /** The app's own manual, its first page first. */
  "app.manual": returning<(Document & { title: string })[]>()(v.null()),
};
