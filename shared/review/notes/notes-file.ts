import * as v from "valibot";
import { UserError } from "../../errors/user-error";
import { Text } from "../../schemas/call";
import type { Sent } from "./merge";
import { TickSchema } from "./review";
import { listOf, mended } from "./stored-review";

const FORMAT = "demo-browser-notes";
/** Version 1 lacks ticks, authors and answers, and reads as it is. */
const VERSION = 2;
/** Far more than a review has, and few enough to merge at once. */
const MOST = { notes: 5_000, versions: 1_000 };

export const MOST_NOTES_BYTES = 20_000_000;

/** The repository that notes are about. It names no path, as the file travels. */
const SubjectSchema = v.object({
  id: Text,
  name: Text,
  webUrl: v.nullable(Text),
  /** The commit that was compared with. */
  commit: v.pipe(v.string(), v.regex(/^[0-9a-f]{40,64}$/)),
});

const Labelled = v.object({ format: v.literal(FORMAT), version: v.number() });
const NotesFileSchema = v.object({
  repository: SubjectSchema,
  notes: v.pipe(v.array(v.unknown()), v.maxLength(MOST.notes)),
  ticks: v.optional(listOf(TickSchema), []),
});

export type Subject = v.InferOutput<typeof SubjectSchema>;
export type NotesFile = Required<Sent> & { repository: Subject };

export function writeNotesFile(repository: Subject, { notes, ticks = [] }: Sent): string {
  const file = { format: FORMAT, version: VERSION, repository, notes, ticks };
  return `${JSON.stringify(file, null, 2)}\n`;
}

export function readNotesFile(name: string, text: string): NotesFile {
  const json = v.safeParse(v.pipe(v.string(), v.trim(), v.parseJson()), text);
  if (!json.success && text.includes(`"${FORMAT}"`))
    throw damaged(name, "it is cut short, or is no longer JSON");
  if (!json.success || !v.is(Labelled, json.output)) throw notNotes(name);
  if (json.output.version > VERSION) {
    throw new UserError(
      "newer-format",
      `${name} is from a newer release. Update Demo Browser to import it.`,
    );
  }
  const file = v.safeParse(NotesFileSchema, json.output);
  if (!file.success)
    throw damaged(name, `its field ${v.getDotPath(file.issues[0])} is missing or wrong`);
  const { repository, notes: entries, ticks } = file.output;
  const notes = entries
    .flatMap((entry) => mended(entry) ?? [])
    .filter(({ versions }) => versions.length <= MOST.versions);
  return {
    repository,
    notes,
    ticks: ticks.slice(0, MOST.notes),
    damaged: entries.length - notes.length,
  };
}

/** Another checkout or clone of a repository is no other repository. */
export function isSameSubject(one: Pick<Subject, "id" | "webUrl">, other: Subject): boolean {
  return (
    one.id === other.id ||
    (one.webUrl !== null && one.webUrl.toLowerCase() === other.webUrl?.toLowerCase())
  );
}

export function foreignNotes(fileName: string, subject: Subject, openName: string): UserError {
  return new UserError(
    "foreign-notes",
    `${fileName} holds notes on another repository, ${subject.webUrl ?? subject.name}, and not on ${openName}. Open that one, and import them there.`,
  );
}

export function notNotes(name: string): UserError {
  return new UserError(
    "not-notes",
    `${name} is not a file of notes. Choose the .notes.json file that "Save notes" wrote in the exported page.`,
  );
}

function damaged(name: string, cause: string): UserError {
  return new UserError(
    "damaged-notes",
    `${name} is damaged: ${cause}. Nothing was imported. Ask for the notes to be saved and sent again.`,
  );
}
