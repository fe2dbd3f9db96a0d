import type { Emit, Handlers } from "../../shared/contract/contract";
import { requireDemo } from "../../shared/catalog/find-demo";
import type { ExportData } from "../../shared/export/export-data";
import { restoredPreview } from "../../shared/export/exported-preview";
import { fragmentLinks, resolveHighlight } from "../../shared/reader/fragment-links";
import { webLink } from "../../shared/address/web-link";
import { search } from "../../shared/search/search";
import { UserError } from "../../shared/errors/user-error";
import { apiHandlers } from "./api-handlers";
import { copyText } from "./copy-text";
import { ExportedReader } from "./exported-reader";
import { hashOf, isEmbedded, placeInHash } from "./hash-place";
import { pageSettings } from "./page-settings";
import { scriptHandlers } from "./script-handlers";

export function exportHandlers(data: ExportData, emit: Emit): Partial<Handlers> {
  const readers = data.repositories.map((exported) => new ExportedReader(exported));
  const readerOf = ({ id, ref }: { id: string; ref?: string | null }): ExportedReader => {
    const named = readers.filter(({ exported }) => exported.view.key.id === id);
    const reader = named.find(({ exported }) => exported.view.key.ref === ref) ?? named[0];
    if (reader) return reader;
    throw new UserError("not-exported", `${id} is not part of this export.`);
  };
  // The base of a comparison is no entry of its own.
  const listed = data.review ? readers.slice(0, 1) : readers;
  const settings = pageSettings();

  return {
    "app.start": () => ({
      desktop: false,
      version: data.version,
      settings: settings.first,
      library: listed.map((reader) => reader.entry()),
      request: null,
      place: placeInHash(data),
      notices: [],
      review: isEmbedded() ? undefined : data.review,
    }),
    ...settings.handlers,
    "repository.load": (key) => readerOf(key).exported.view,
    "repository.about": (key) => readerOf(key).exported.about,
    "repository.problems": ({ repository }) => readerOf(repository).exported.problems,
    "demo.details": async ({ repository, demoId, variables }) => {
      const reader = readerOf(repository);
      const { demo } = requireDemo(reader.exported.view.catalog, demoId);
      return {
        related: reader.demo(demoId).related,
        fragments: await fragmentLinks(reader.sources, demo, variables),
      };
    },
    "demo.preview": ({ repository, demoId, help }) => {
      const reader = readerOf(repository);
      const demo = reader.demo(demoId);
      return restoredPreview((help && demo.help) || demo.preview, reader.exported.modules);
    },
    "preview.file": ({ repository, demoId, path }) => readerOf(repository).served(demoId, path),
    ...apiHandlers((key) => readerOf(key).exported.api),
    ...scriptHandlers((key) => readerOf(key).exported.scripts),
    "maven.reach": ({ repository, demoId }) => ({
      licences: readerOf(repository).exported.licences[demoId] ?? [],
      problems: [],
      isStale: false,
      choices: null,
    }),
    "snapshot.read": ({ repository, demoId }) => readerOf(repository).demo(demoId).snapshot,
    "source.read": (request) => readerOf(request.repository).sources.view(request),
    "source.tokens": (request) => readerOf(request.repository).sources.tokens(request),
    "highlight.request": async (request) => {
      const { repository, demoId, target } = request;
      const { sources, exported } = readerOf(repository);
      const lines = await resolveHighlight(sources, exported.view.catalog, request);
      emit("highlight", {
        repositoryId: repository.id,
        ref: repository.ref,
        demoId,
        lines,
        fragment: typeof target === "string" ? target : null,
      });
    },
    "library.search": async ({ query }) => ({
      hits: search(await Promise.all(listed.map((reader) => reader.searchable())), query),
      pending: 0,
    }),
    "library.setVariables": (entry) => readerOf(entry).setVariables(entry.variables),
    "system.copy": ({ text }) => copyText(text),
    "system.copyLink": (place) => copyText(new URL(hashOf(place), location.href).href),
    "system.openLink": ({ url }) => void open(webLink(url), "_blank", "noopener,noreferrer"),
  };
}
