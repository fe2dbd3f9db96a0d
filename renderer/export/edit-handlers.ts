import { requireDemo } from "../../shared/catalog/find-demo";
import type { Emit, Handlers } from "../../shared/contract/contract";
import { BrowserDrafts } from "../../shared/edit/browser-drafts";
import { draftAt, type EditedKey } from "../../shared/edit/draft";
import { editedPreview, reachedBy } from "../../shared/edit/edited-preview";
import { outOfReach } from "../../shared/edit/edited-sheets";
import { isNewDemoId, savedDemoId } from "../../shared/edit/new-demos";
import type { CheckAnswer, CheckRequest } from "../../shared/edit/mistakes";
import type { ExportData } from "../../shared/export/export-data";
import { findJavadoc } from "../../shared/completion/find-javadoc";
import type {
  ExportedJavadoc,
  SuggestAnswer,
  SuggestRequest,
} from "../../shared/completion/in-page";
import type { Preview } from "../../shared/preview/program/gather";
import { fragmentLinks, resolveHighlight } from "../../shared/reader/fragment-links";
import { createChecker } from "./checker";
import { EditedRepository } from "./edited-repository";
import { isEmbedded } from "./hash-place";
import { hasPart, readPart, runPart } from "./parts";

interface InDemo {
  repository: EditedKey;
  demoId: string;
}

const STORAGE = {
  entries: () => Object.entries<string>(localStorage),
  set: (key: string, text: string | null) =>
    text === null ? localStorage.removeItem(key) : localStorage.setItem(key, text),
};

/** Adds editing to an export's calls. `plain` answers them for the files as they were exported. */
export function editHandlers(
  data: ExportData,
  emit: Emit,
  given: Partial<Handlers>,
): Partial<Handlers> {
  const plain = given as Handlers;
  const check = createChecker<CheckRequest, CheckAnswer>();
  const suggest = createChecker<SuggestRequest, SuggestAnswer>();
  let javadoc: Promise<ExportedJavadoc> | undefined;
  const under = (key: EditedKey): EditedRepository => new EditedRepository(data, key);
  const storeOf = ({ id }: EditedKey): BrowserDrafts =>
    new BrowserDrafts(STORAGE, location.origin + location.pathname, id);
  const asSaved = <T extends InDemo>(input: T): T => ({
    ...input,
    demoId: savedDemoId(under(input.repository).exported.view.catalog, input.demoId),
  });
  const savedPreview = async (input: InDemo): Promise<Preview> =>
    under(input.repository).withView(
      await plain["demo.preview"]({ help: false, ...asSaved(input) }),
      input.demoId,
    );

  return {
    "edit.editor": () => runPart("editor").then(() => null),
    "edit.read": ({ repository, path }) => under(repository).savedText(path) ?? null,
    "edit.lineEnds": ({ repository, path }) => under(repository).exported.lineEnds?.[path] ?? null,
    "edit.drafts": (key) => (hasPart("editor") && !isEmbedded() ? storeOf(key).read() : null),
    "edit.keep": ({ repository, path, linked, draft }) => {
      const slot = { ref: repository.ref, path, linked };
      storeOf(repository).keep(slot, draft && { ...draft, ...slot });
    },
    "edit.starter": ({ repository, demoId }) => under(repository).addOn(demoId)?.starter ?? null,
    "edit.check": async ({ repository, demoId }) => {
      const edited = under(repository);
      const java = edited.files(demoId).map(({ path, text }): [string, string] => [path, text]);
      const { closedPackages = [], withVaadin = false } = edited.addOn(demoId) ?? {};
      const { drafts } = edited;
      const { mistakes } = drafts.some(({ path }) => path.endsWith(".java"))
        ? await check({ kind: "check", java, drafts, closedPackages, withVaadin })
        : { mistakes: [] };
      return [...mistakes, ...outOfReach(drafts, edited.sheets)];
    },
    "edit.complete": async ({ repository, demoId, request }) => {
      const edited = under(repository);
      const files = [...edited.files(demoId), ...edited.drafts];
      const java = files.map(({ path, text }): [string, string] => [path, text]);
      return (await suggest({ kind: "suggest", java, request })).suggestions;
    },
    "edit.javadoc": async ({ topic }) => {
      if (!hasPart("javadoc")) return null;
      const classes = await (javadoc ??= readPart("javadoc").then(
        (text) => JSON.parse(text) as ExportedJavadoc,
      ));
      return findJavadoc(topic, async (className) => classes[className]);
    },

    "source.read": (request) =>
      draftAt(request.repository.drafts, request.path)
        ? under(request.repository).reader().view(request)
        : plain["source.read"](request),
    "source.tokens": (request) =>
      draftAt(request.repository.drafts, request.path)
        ? under(request.repository).reader().tokens(request)
        : plain["source.tokens"](request),
    "highlight.request": async (request) => {
      const { repository, demoId, target } = request;
      if (!repository.drafts || typeof target !== "string")
        return plain["highlight.request"](request);
      const edited = under(repository);
      const lines = await resolveHighlight(edited.reader(), edited.catalog, request);
      const { id, ref } = repository;
      emit("highlight", { repositoryId: id, ref, demoId, lines, fragment: target });
    },
    "demo.details": async (input) => {
      const details = await plain["demo.details"](asSaved(input));
      if (!input.repository.drafts) return details;
      const edited = under(input.repository);
      const { demo } = requireDemo(edited.catalog, input.demoId);
      return {
        related: isNewDemoId(demo.id) ? { files: [], external: [], problems: [] } : details.related,
        fragments: await fragmentLinks(edited.reader(), demo, input.variables),
      };
    },
    "demo.preview": async (input) => {
      if (!input.repository.drafts) return plain["demo.preview"](input);
      const edited = under(input.repository);
      const files = edited.files(input.demoId);
      return editedPreview(await savedPreview(input), edited.drafts, files, edited.sheets);
    },
    "scripts.offer": async (input) => {
      const offer = await plain["scripts.offer"](asSaved(input));
      if (!input.repository.drafts) return offer;
      const edited = under(input.repository);
      const { program } = await savedPreview(input);
      const added = reachedBy(edited.drafts, program.java, edited.files(input.demoId));
      const entries = [...offer.entries, ...added.flatMap((file) => file.entries)];
      return { ...offer, entries: [...new Map(entries.map((each) => [each.id, each])).values()] };
    },
    "preview.file": (input) => plain["preview.file"](asSaved(input)),
    "maven.reach": (input) => plain["maven.reach"](asSaved(input)),
  };
}
