import { requireDemo } from "../../shared/catalog/find-demo";
import type { Catalog } from "../../shared/catalog/types";
import { draftAt, type EditedKey } from "../../shared/edit/draft";
import type { HeldSheets } from "../../shared/edit/edited-sheets";
import type { AddOnFile, ExportedAddOn } from "../../shared/edit/exported-add-on";
import { isNewDemoId, newDemosIn, savedDemoId, withNewDemos } from "../../shared/edit/new-demos";
import type { ExportData, ExportedRepository } from "../../shared/export/export-data";
import type { Preview } from "../../shared/preview/program/gather";
import { SourceReader } from "../../shared/reader/source-reader";

/** One repository of the page, under a request's drafts. */
export class EditedRepository {
  readonly drafts: NonNullable<EditedKey["drafts"]>;
  readonly exported: ExportedRepository;

  constructor({ repositories }: ExportData, key: EditedKey) {
    this.drafts = key.drafts ?? [];
    const named = repositories.filter(({ view }) => view.key.id === key.id);
    const exported = named.find(({ view }) => view.key.ref === key.ref) ?? named[0];
    if (!exported) throw new Error(`${key.id} is not part of this export.`);
    this.exported = exported;
  }

  readonly savedText = (path: string): string | undefined => {
    const [, content] = this.exported.files.find(([name]) => name === path) ?? [];
    return content?.ok ? content.value : undefined;
  };

  get catalog(): Catalog {
    return withNewDemos(this.exported.view.catalog, newDemosIn(this.drafts));
  }

  reader(): SourceReader {
    return new SourceReader(
      async (path) => draftAt(this.drafts, path)?.text ?? this.savedText(path) ?? "",
      (work, { path }) => (this.exported.uncoloured.includes(path) ? null : work()),
    );
  }

  addOn(demoId: string): ExportedAddOn | undefined {
    const { catalog } = this.exported.view;
    const { module } = requireDemo(catalog, savedDemoId(catalog, demoId)).demo;
    return this.exported.addOns.find((each) => each.module === module);
  }

  /** All Java that the page holds for a demo's module. */
  files(demoId: string): AddOnFile[] {
    const addOn = this.addOn(demoId);
    const [, { java = {} } = {}] =
      this.exported.modules.find(([module]) => module === addOn?.module) ?? [];
    const own = addOn?.files ?? [];
    const others = Object.entries(java).filter(([path]) => !own.some((each) => each.path === path));
    return [
      ...own,
      ...others.map(([path, text]) => ({ path, text, stylesheets: [], entries: [] })),
    ];
  }

  get sheets(): HeldSheets {
    const { demos, addOns, files } = this.exported;
    const loaders = [
      ...demos.map(({ preview }) => preview.assets),
      ...addOns.flatMap((it) => it.files),
    ];
    return {
      loaded: loaders.flatMap(({ stylesheets }) => stylesheets),
      texts: new Map(
        files.flatMap(([path, content]) => (content.ok ? [[path, content.value]] : [])),
      ),
    };
  }

  /** A new demo runs in its neighbour's application. */
  withView(preview: Preview, demoId: string): Preview {
    if (!isNewDemoId(demoId)) return preview;
    const { className, declaredAt } = requireDemo(this.catalog, demoId).demo;
    const view = { className, ...declaredAt };
    const java = { ...preview.program.java, [view.path]: "" };
    return { ...preview, program: { ...preview.program, demoId, view, java, stretch: false } };
  }
}
