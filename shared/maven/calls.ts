import * as v from "valibot";
import { KeySchema, returning, Text } from "../schemas/call";
import type { Licence } from "../scripts/types";
import type { LibraryProblem } from "./library";

export interface DemoLibraries {
  /** Of the libraries that the demo reaches. */
  licences: Licence[];
  problems: LibraryProblem[];
}

/** Where the user lets one repository's libraries come from, besides Maven's own settings. */
export interface LibraryChoices {
  /** The addresses of Maven repositories. */
  allowed: string[];
  /** The ids of the library's repositories that stand for dependencies, by `group:name`. */
  links: Record<string, string>;
}

export interface LibrariesAnswer extends DemoLibraries {
  /** The demo was last given out with other libraries, so it must be asked for again. */
  isStale: boolean;
  /** Null without consent, and in an export. */
  choices: LibraryChoices | null;
}

const DemoSchema = { repository: KeySchema, demoId: Text };
const Address = v.pipe(Text, v.url(), v.regex(/^https?:\/\//));

export const mavenCalls = {
  /** With consent, gets what a demo reaches. Its preview and its scripts have that from then on. */
  "maven.reach": returning<LibrariesAnswer>()(v.object({ ...DemoSchema, retry: v.boolean() })),
  /** While consent is missing: the classes that only a library can have. */
  "maven.needs": returning<string[]>()(v.object(DemoSchema)),
  "maven.cancel": returning<void>()(v.null()),
  "maven.allow": returning<void>()(v.object({ id: Text, url: Address, allowed: v.boolean() })),
  "maven.link": returning<void>()(v.object({ id: Text, artifact: Text, to: v.nullable(Text) })),
};
