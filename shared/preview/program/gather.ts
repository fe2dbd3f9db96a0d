import type { Repository } from "../../catalog/repository";
import { findResource } from "../../catalog/resource-lookup";
import type { Catalog, Demo, Group } from "../../catalog/types";
import { moduleAt } from "../../catalog/variables";
import { moduleOf } from "../../java/source-root";
import { versionParts } from "../../pipeline/condition";
import { decodeText } from "../../pipeline/decode";
import { CLASSPATH } from "../protocol/update";
import type { Opening } from "../protocol/opening";
import type { ClassPlace, Program, RouteTarget } from "../protocol/program";
import { AssetReader, pictureType } from "./asset-reader";
import type { Assets } from "./assets";
import { PROGRAM_LIMITS } from "./limits";
import { mentionsOf } from "./mentions";
import { namedResources, type Resource } from "./named-files";
import { reachOf } from "./reach";
import { readStylesheets, stylesheetUses } from "./stylesheets";

/** The two versions of the components that are built in. */
const [VAADIN_24, VAADIN_25] = ["24.9.10", "25.3.0"];
const BINARY = /\.(xlsx?|docx?|pptx?|od[tsp]|pdf|zip|jar|gz|class|woff2?|[ot]tf|eot|mp[34]|webm)$/i;

/** A demo, or its help, ready to run: the player's part and the frame's. */
export interface Preview {
  program: Program;
  assets: Assets;
  /** Only for the demo that the reader left when the app last quit. */
  opening?: Opening | undefined;
}

interface Subject {
  group: Group;
  demo: Demo;
  help: boolean;
}

/** What a demo's code is made of and names. Nothing of it is run, and little is parsed. */
class Gathering {
  readonly own: string[];
  readonly all: string[];
  readonly modules: string[];
  readonly named: Resource[];

  constructor(
    readonly repository: Repository,
    readonly subject: Subject,
  ) {
    ({ own: this.own, all: this.all } = reachOf(repository, subject.demo, subject.help));
    this.modules = [...new Set([subject.demo.module, ...this.own.map(moduleOf)])];
    this.named = namedResources(repository.files, this.modules, this.stringsOf(this.own));
  }

  async program(): Promise<Program> {
    const { java, catalog } = this.repository;
    const { group, demo, help } = this.subject;
    return {
      java: Object.fromEntries(this.all.map((path) => [path, java.text(path) ?? ""])),
      demoId: demo.id,
      view: this.view(),
      help,
      stretch: !help && group.kind === "tabbed" && demo.sources.length > 0,
      routes: routesOf(catalog, demo.module),
      tabbed: group.kind === "tabbed" ? group.className : null,
      sqlTables: [],
      startUp: [],
      properties: {},
      resources: await this.texts(this.onClasspath()),
      templates: await this.texts(this.templates()),
      scripts: false,
      vaadinVersion: componentVersion(catalog, demo.module),
    };
  }

  async assets(): Promise<Assets> {
    const reader = new AssetReader(this.repository.files, this.modules);
    const uses = stylesheetUses(this.repository, this.subject, this.own, this.modules);
    const stylesheets = await readStylesheets(uses, reader);
    const pictures = new Map<string, string>();
    for (const { path, keys } of this.named.filter(({ path }) => pictureType(path))) {
      const url = await reader.dataUrl(path);
      for (const key of keys) if (url && !pictures.has(key)) pictures.set(key, url);
    }
    return { stylesheets, pictures: Object.fromEntries(pictures) };
  }

  paths(): string[] {
    const sheets = stylesheetUses(this.repository, this.subject, this.own, this.modules);
    const pictures = this.named.filter(({ path }) => pictureType(path));
    const texts = [...this.onClasspath(), ...this.templates()].map(([, path]) => path);
    return [
      ...new Set([...this.own, ...[...sheets, ...pictures].map(({ path }) => path), ...texts]),
    ];
  }

  private view(): ClassPlace {
    const { demo, help } = this.subject;
    if (!help || !demo.help) return { className: demo.className, ...demo.declaredAt };
    return { className: demo.help.rendererClass, ...demo.help.rendererAt };
  }

  private stringsOf(paths: readonly string[]): string[] {
    return [...new Set(paths.flatMap((path) => mentionsOf(this.repository.java, path).strings))];
  }

  private filesWith(words: RegExp): string[] {
    return this.own.filter((path) => words.test(this.repository.java.text(path) ?? ""));
  }

  private onClasspath(): [name: string, path: string][] {
    if (this.filesWith(/Resource|forClass|Properties|getTranslation/).length === 0) return [];
    return this.named.flatMap(({ path, keys }) => {
      const name = keys.find((key) => key.startsWith(CLASSPATH))?.slice(CLASSPATH.length);
      const isText = !BINARY.test(path) && (!pictureType(path) || path.endsWith(".svg"));
      return name !== undefined && isText ? [[name, path]] : [];
    });
  }

  private templates(): [name: string, path: string][] {
    const names = this.stringsOf(this.filesWith(/@Id\b|(Lit|Polymer)Template\b/));
    return names.flatMap((name) => {
      if (!/^[^\s]+\.[jt]s$/.test(name)) return [];
      // The bundler finds a TypeScript file by its JavaScript name.
      const found = [name, name.replace(/js$/, "ts")]
        .map((spelling) => findResource(this.repository.files, this.modules, spelling, "frontend"))
        .find((lookup) => lookup.kind === "found");
      return found ? [[name, found.path]] : [];
    });
  }

  private async texts(
    files: readonly [name: string, path: string][],
  ): Promise<Record<string, string>> {
    const texts = new Map<string, string>();
    let room: number = PROGRAM_LIMITS.allResourceBytes;
    for (const [name, path] of files) {
      if (room <= 0 || texts.has(name)) continue;
      room -= 1000;
      try {
        const bytes = await this.repository.files.bytes(path);
        if (bytes.length > Math.min(room, PROGRAM_LIMITS.resourceBytes)) continue;
        texts.set(name, decodeText(bytes, path));
        room -= bytes.length;
      } catch {
        // The demo is told that it cannot be read, if it ever asks for it.
      }
    }
    return Object.fromEntries(texts);
  }
}

export function gatherProgram(repository: Repository, subject: Subject): Promise<Program> {
  return new Gathering(repository, subject).program();
}

/** The files that a demo runs or loads, but for its scripts and for what its sheets import. */
export function previewPaths(repository: Repository, subject: Subject): string[] {
  return new Gathering(repository, subject).paths();
}

export async function gatherPreview(repository: Repository, subject: Subject): Promise<Preview> {
  const gathering = new Gathering(repository, subject);
  return { program: await gathering.program(), assets: await gathering.assets() };
}

function componentVersion(catalog: Catalog, module: string): string {
  const [major = 24] = versionParts(moduleAt(catalog, module)?.vaadinVersion ?? "");
  return major >= 25 ? VAADIN_25 : VAADIN_24;
}

function routesOf({ groups }: Catalog, module: string): RouteTarget[] {
  return groups.flatMap(({ className, declaredAt, route, demos, module: home }) => {
    const own = demos
      .filter((demo) => demo.module === module)
      .map((demo) => ({
        className: demo.className,
        ...demo.declaredAt,
        templates: [demo.route ?? [], demo.aliases].flat(),
        demoId: demo.id,
      }));
    if (className === null || !declaredAt || home !== module) return own;
    const templates = route === null ? [] : [route];
    return [...own, { className, ...declaredAt, templates, demoId: demos[0]?.id ?? null }];
  });
}
