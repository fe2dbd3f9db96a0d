import * as v from "valibot";
import type { Progress } from "../repositories/repository";
import { returning, Text } from "../schemas/call";
import type { DemoScripts, ScriptBundle } from "./types";
import { EditedKeySchema } from "../schemas/draft";

export interface ScriptsOffer extends DemoScripts {
  /** An export has a module's scripts `included` for all its demos, or they are `unavailable`. */
  consent: "given" | "missing" | "included" | "unavailable";
  /** While consent is missing: the packages that may be downloaded, with their versions. */
  packages: string[];
  /** Set where Chromium's sandbox is off. */
  warning: string | null;
}

export interface ScriptsOverview {
  /** The size of the downloaded packages and of the bundles made from them. */
  bytes: number;
  allowed: { id: string; name: string }[];
}

export const scriptCalls = {
  "scripts.offer": returning<ScriptsOffer>()(
    v.object({ repository: EditedKeySchema, demoId: Text }),
  ),
  /** Refused without consent. Null says that the bundle is still the one that is `known`. */
  "scripts.bundle": returning<ScriptBundle | null>()(
    v.object({
      repository: EditedKeySchema,
      module: v.string(),
      /** The components to bundle for, if not those of the build. */
      vaadin: v.optional(v.picklist([24, 25])),
      known: v.nullable(Text),
      retry: v.boolean(),
    }),
  ),
  "scripts.consent": returning<void>()(v.object({ id: Text, given: v.boolean() })),
  "scripts.cancel": returning<void>()(v.null()),
  "scripts.overview": returning<ScriptsOverview>()(v.null()),
  "scripts.emptyStore": returning<void>()(v.null()),
};

export interface ScriptEvents {
  "scripts.progress": { id: string; progress: Progress };
  /** The user has given or withdrawn consent for a repository. */
  "scripts.consent": { id: string };
}
