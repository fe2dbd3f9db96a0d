import { fromBase64 } from "@exodus/bytes/base64.js";
import type { Served } from "../../shared/application/calls";
import { outlineOf } from "../../shared/catalog/outline";
import type { ExportedDemo, ExportedRepository } from "../../shared/export/export-data";
import type { Variables } from "../../shared/pipeline/types";
import { SourceReader } from "../../shared/reader/source-reader";
import type { SearchableRepository } from "../../shared/search/search";
import { searchableDemos } from "../../shared/search/search-document";
import { fromOutcome, UserError } from "../../shared/errors/user-error";
import type { LibraryEntry } from "../../shared/contract/views";

/** One repository of an export, read with the same pipeline as the app's worker runs. */
export class ExportedReader {
  readonly sources: SourceReader;
  private variables: Variables = {};
  private document: Promise<SearchableRepository> | undefined;

  constructor(readonly exported: ExportedRepository) {
    const files = new Map(exported.files);
    this.sources = new SourceReader(
      async (path, url) => {
        const content = files.get(url ?? path);
        if (content) return fromOutcome(content);
        throw new UserError(
          "not-exported",
          `${path} is not part of this export. Open the repository in the app to read it.`,
        );
      },
      // A page cannot stop Prism, so files that were too slow for the app were marked at export.
      (work, request) =>
        exported.uncoloured.includes(request.url ?? request.path) ? null : work(),
    );
  }

  demo(id: string): ExportedDemo {
    const demo = this.exported.demos.find((each) => each.id === id);
    if (demo) return demo;
    throw new UserError("demo-missing", `There is no demo ${id} here. Choose another.`);
  }

  served(demoId: string, path: string): Served {
    const { module } = this.demo(demoId).preview;
    const wanted = path.replace(/(^|\/)$/, "$1index.html");
    const file = this.exported.served.find(
      (each) => each.module === module && each.address === wanted,
    );
    return file
      ? { bytes: fromBase64(file.base64) }
      : {
          missing:
            "This export holds no file at this address. If the repository has one, --include adds it.",
        };
  }

  entry(): LibraryEntry {
    const { key, name, catalog } = this.exported.view;
    const unknown = {
      origin: null,
      pinned: false,
      missing: false,
      openedAt: 0,
      fetchedAt: null,
      bytes: null,
    };
    return { ...key, ...unknown, name, variables: this.variables, groups: outlineOf(catalog) };
  }

  setVariables(variables: Variables): void {
    this.variables = variables;
    this.document = undefined;
  }

  searchable(): Promise<SearchableRepository> {
    const { key, name, catalog } = this.exported.view;
    const code = this.exported.files
      .map(([path]) => path)
      .filter((path) => /\.(java|[cm]?[jt]sx?|css)$/.test(path) && !path.includes("://"));
    return (this.document ??= searchableDemos(catalog, this.sources, this.variables, code).then(
      (demos) => ({ key, name, demos }),
    ));
  }
}
