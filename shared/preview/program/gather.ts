import { toBase64 } from "@exodus/bytes/base64.js";
import { applicationOf, type Application, type DemoUses } from "../../application/application";
import { mentionsOf } from "../../application/mentions";
import { HOLE } from "../../application/name-pattern";
import type { Subject } from "../../application/reach";
import { isSettings, USUAL_SETTINGS } from "../../application/settings";
import type { Use } from "../../application/use";
import type { Repository } from "../../catalog/repository";
import type { Catalog } from "../../catalog/types";
import { moduleAt } from "../../catalog/variables";
import { remembered } from "../../collections/remembered";
import { libraryOf } from "../../maven/library";
import { COMPONENT_VERSIONS, drawnWith } from "../../scripts/drawn-with";
import type { ClassPlace, Program, RouteTarget } from "../protocol/program";
import { marksOf } from "../protocol/resource-marks";
import { AssetReader } from "./asset-reader";
import type { Assets } from "./assets";
import { PROGRAM_LIMITS } from "./limits";
import { namedProperties, propertiesText } from "./properties";
import { serviceFiles } from "./services";

const BINARY =
  /\.(xlsx?|docx?|pptx?|od[tsp]|pdf|zip|jar|gz|class|woff2?|[ot]tf|eot|mp[34]|webm|png|jpe?g|gif|webp|avif|ico|bmp)$/i;
const READS_BYTES = ["readAllBytes", "toByteArray", "transferTo", "getContentAsByteArray"];
const INSERT = /\binsert\s+(?:ignore\s+)?into\s+(?:\S+\.)?["`[]?(\w+)/gi;

/** A demo, or its help, ready to run: the player's part and the frame's. */
export interface Preview {
  program: Program;
  assets: Assets;
}

/** Which of the files that a demo uses may come along. */
export type Admits = (use: Use) => boolean;

/** Reads what the application says that a demo uses, up to the limits. */
class Gathering {
  private readonly repository: Repository;

  constructor(
    private readonly application: Application,
    private readonly subject: Subject,
    private readonly uses: DemoUses,
  ) {
    this.repository = application.repository;
  }

  async program(): Promise<Program> {
    const { catalog, files } = this.repository;
    const { group, demo, help } = this.subject;
    const settings = this.ofKind("settings").filter(({ name = "" }) =>
      USUAL_SETTINGS.includes(name),
    );
    const paths = settings.map(({ path }) => path);
    const java = this.java();
    return {
      java,
      demoId: demo.id,
      view: this.view(),
      help,
      stretch: !help && group.kind === "tabbed" && demo.sources.length > 0,
      sqlTables: await this.sqlTables(),
      routes: routesOf(catalog, demo.module),
      startUp: this.uses.starters.flatMap(({ type, roles }) =>
        roles.map((role) => ({ className: type.qualifiedName, ...type.location, role })),
      ),
      properties: Object.fromEntries(await namedProperties(files, paths, this.uses.keys)),
      resources: {
        ...(await serviceFiles(this.application, this.uses.setUp, java)),
        ...(await this.resources()),
      },
      binaries: this.ofKind("resource").flatMap(({ path, name = "" }) =>
        BINARY.test(path) ? name : [],
      ),
      bytes: await this.bytes(),
      resourceMarks: this.resourceMarks(),
      templates: await this.texts(this.templates()),
      scripts: false,
      vaadinVersion: componentVersion(catalog, demo.module),
    };
  }

  async assets(): Promise<Assets> {
    const stylesheets = await new AssetReader(this.application).stylesheets(this.uses.sheets);
    const lists = this.uses.theme.map(({ lumoImports }) => lumoImports);
    const isListed = lists.length > 0 && lists.every((list) => list !== undefined);
    return {
      stylesheets,
      ...(isListed && { lumoImports: lists.flat() }),
    };
  }

  private ofKind(kind: Use["kind"]): Use[] {
    const uses = this.uses.files.filter((use) => use.kind === kind);
    // A guess must not take the room of what is certain.
    return [...uses.filter(({ isGuess }) => !isGuess), ...uses.filter(({ isGuess }) => isGuess)];
  }

  private java(): Record<string, string> {
    const java: Record<string, string> = {};
    const ownFirst = this.uses.reach.all.toSorted(
      (a, b) => Number(!!libraryOf(a)) - Number(!!libraryOf(b)),
    );
    let room: number = PROGRAM_LIMITS.javaCharacters;
    for (const path of ownFirst) {
      const text = this.repository.java.text(path) ?? "";
      if (text.length > room) continue;
      room -= text.length;
      java[path] = text;
    }
    return java;
  }

  private view(): ClassPlace {
    const { demo, help } = this.subject;
    if (!help || !demo.help) return { className: demo.className, ...demo.declaredAt };
    return { className: demo.help.rendererClass, ...demo.help.rendererAt };
  }

  private async resources(): Promise<Record<string, string>> {
    const languages = this.application.languages();
    const texts = {
      ...Object.fromEntries(languages.map(({ name }) => [name, ""])),
      ...(await this.texts(this.ofKind("resource").filter(({ path }) => !BINARY.test(path)))),
    };
    for (const { name = "", path } of this.ofKind("settings")) {
      if (!isSettings(name) || !name.endsWith(".properties")) continue;
      texts[name] = propertiesText(
        await namedProperties(this.repository.files, [path], this.uses.keys),
      );
    }
    return texts;
  }

  /** Most demos only hand such a file on to the frame, which loads it by itself. */
  private async bytes(): Promise<Record<string, string>> {
    const { java, files } = this.repository;
    const isRead = this.uses.reach.all.some(
      (path) =>
        !libraryOf(path) && READS_BYTES.some((word) => mentionsOf(java, path).words.has(word)),
    );
    const encoded = new Map<string, string>();
    let room: number = isRead ? PROGRAM_LIMITS.allResourceBytes : 0;
    for (const { name = "", path } of this.ofKind("resource")) {
      if (room <= 0 || !BINARY.test(path) || encoded.has(name)) continue;
      room -= 1000;
      const bytes = await files.bytes(path).catch(() => undefined);
      if (!bytes || bytes.length > Math.min(room, PROGRAM_LIMITS.resourceBytes)) continue;
      encoded.set(name, toBase64(bytes));
      room -= bytes.length;
    }
    return Object.fromEntries(encoded);
  }

  private resourceMarks(): string {
    const all = this.application.classPath.resources.matching(HOLE);
    return marksOf(all.map(({ name }) => name));
  }

  private async sqlTables(): Promise<string[]> {
    const scripts = this.ofKind("settings").filter(({ path }) => path.endsWith(".sql"));
    const texts = await Promise.all(
      scripts.map(({ path }) => this.repository.files.text(path).catch(() => "")),
    );
    return [
      ...new Set(
        Array.from(texts.join().matchAll(INSERT), ([, table = ""]) => table.toLowerCase()),
      ),
    ];
  }

  private templates(): Pick<Use, "name" | "path">[] {
    const { own, around } = this.uses.reach;
    const names = [...own, ...around]
      .map((path) => mentionsOf(this.repository.java, path))
      .filter(
        ({ words }) =>
          words.has("JsModule") &&
          ["Id", "LitTemplate", "PolymerTemplate"].some((word) => words.has(word)),
      )
      .flatMap(({ strings }) => strings.filter((name) => /^\S+\.[jt]s$/.test(name)));
    return names.flatMap((name) => {
      // The bundler finds a TypeScript file by its JavaScript name.
      const found = [name, name.replace(/js$/, "ts")]
        .map((spelling) => this.application.webRoot.locate(spelling, "frontend"))
        .find((lookup) => lookup.kind === "found");
      return found ? { name, path: found.path } : [];
    });
  }

  private async texts(
    files: readonly Pick<Use, "name" | "path">[],
  ): Promise<Record<string, string>> {
    const texts = new Map<string, string>();
    let room: number = PROGRAM_LIMITS.allResourceBytes;
    for (const { name = "", path } of files) {
      if (room <= 0 || texts.has(name)) continue;
      room -= 1000;
      // The demo is told that it cannot be read, if it ever asks for it.
      const text = await this.repository.files.text(path).catch(() => undefined);
      if (text === undefined || text.length > Math.min(room, PROGRAM_LIMITS.resourceBytes))
        continue;
      texts.set(name, text);
      room -= text.length;
    }
    return Object.fromEntries(texts);
  }
}

async function gathering(
  repository: Repository,
  subject: Subject,
  admits?: Admits,
): Promise<Gathering> {
  const application = await applicationOf(repository, subject.demo.module);
  const uses = await application.usesOf(subject);
  return new Gathering(
    application,
    subject,
    admits ? { ...uses, files: uses.files.filter(admits) } : uses,
  );
}

export async function gatherProgram(
  repository: Repository,
  subject: Subject,
  admits?: Admits,
): Promise<Program> {
  return (await gathering(repository, subject, admits)).program();
}

export async function gatherPreview(
  repository: Repository,
  subject: Subject,
  admits?: Admits,
): Promise<Preview> {
  const found = await gathering(repository, subject, admits);
  return { program: await found.program(), assets: await found.assets() };
}

function componentVersion(catalog: Catalog, module: string): string {
  return COMPONENT_VERSIONS[drawnWith(moduleAt(catalog, module)?.vaadinVersion)];
}

const routeTables = new WeakMap<Catalog, Map<string, RouteTarget[]>>();

/** The demos of a module share one table. */
function routesOf(catalog: Catalog, module: string): RouteTarget[] {
  return remembered(
    remembered(routeTables, catalog, () => new Map()),
    module,
    () =>
      catalog.groups.flatMap(({ className, declaredAt, route, demos, module: home }) => {
        const own = demos
          .filter((demo) => demo.module === module)
          .map((demo): RouteTarget => ({
            className: demo.className,
            ...demo.declaredAt,
            templates: [demo.route ?? [], demo.aliases].flat(),
            demoId: demo.id,
          }));
        if (className === null || !declaredAt || home !== module) return own;
        const templates = route === null ? [] : [route];
        return [...own, { className, ...declaredAt, templates, demoId: demos[0]?.id ?? null }];
      }),
  );
}
