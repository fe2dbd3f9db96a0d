import { allDemos, type DemoInGroup } from "../../catalog/find-demo";
import type { Repository } from "../../catalog/repository";
import { fileName } from "../../files/paths";
import { moduleOf } from "../../java/source-root";
import { mentionsOf } from "../../application/mentions";
import { LoadedFiles } from "./loaded-files";
import { packageNameOf, type Packages } from "./packages";

/** All that a demo runs or loads. */
export interface Footprint {
  own: Set<string>;
  /** Its layouts and the app shell, with what only they use. */
  around: Set<string>;
  packages: Set<string>;
}

/** What one file leads to. */
export interface Links {
  uses: string[];
  layouts: string[];
  packages: string[];
}

const LAYOUT = /(?:\blayout\s*=|@ParentLayout\s*\((?:\s*value\s*=)?)\s*(?:\w+\.)*?(\w+)\.class/g;
const THEME = /@Theme\s*\(\s*(?:(?:value|themeFolder)\s*=\s*)?"([^"]+)"/;

/** Follows names from file to file. It parses no class's body, and may find too much. */
export class Footprints {
  private readonly links = new Map<string, Links>();
  private readonly loaded: LoadedFiles;
  private readonly demoFiles: Set<string>;
  private readonly groupFiles: Set<string>;
  private readonly shells: string[];

  /** `known` gives a file's links where another side has the same, which spares a second search. */
  constructor(
    private readonly repository: Repository,
    private readonly packages: Packages,
    private readonly known?: (path: string) => Promise<Links> | undefined,
  ) {
    const { catalog, files, java } = repository;
    this.loaded = new LoadedFiles(files);
    this.demoFiles = new Set(allDemos(catalog).map(({ demo }) => demo.declaredAt.path));
    this.groupFiles = new Set(catalog.groups.flatMap(({ declaredAt }) => declaredAt?.path ?? []));
    this.shells = java.mentioning(/AppShellConfigurator/, { part: "AppShellConfigurator" });
  }

  /** The files from which the others are found. */
  startsOf({ group, demo }: DemoInGroup): Pick<Footprint, "own" | "around"> {
    const own = new Set([demo.declaredAt.path, demo.help?.rendererAt.path ?? []].flat());
    const shells = this.shells.filter((path) => moduleOf(path) === demo.module);
    const around = new Set([group.declaredAt?.path ?? [], shells].flat());
    // A demo whose class is not in the repository is declared in its layout.
    for (const path of around) own.delete(path);
    return { own, around };
  }

  async of(subject: DemoInGroup): Promise<Footprint> {
    const { own, around } = this.startsOf(subject);
    const packages = new Set<string>();
    for (const files of [own, around]) {
      for (const path of files) {
        const links = this.links.get(path) ?? (await this.linksOf(path));
        for (const name of links.packages) packages.add(name);
        for (const layout of links.layouts) around.add(layout);
        for (const used of links.uses) {
          if (this.groupFiles.has(used)) around.add(used);
          else if (files === own || !(own.has(used) || this.demoFiles.has(used))) files.add(used);
        }
      }
    }
    return { own, around, packages };
  }

  async linksOf(path: string): Promise<Links> {
    const links = this.links.get(path) ?? (await (this.known?.(path) ?? this.search(path)));
    this.links.set(path, links);
    return links;
  }

  private async search(path: string): Promise<Links> {
    const text = this.repository.java.text(path);
    if (text === undefined) return this.through(await this.loaded.addressesOf(path), path);
    const { files, strings } = mentionsOf(this.repository.java, path);
    // A source tab counts only while it is shown, which the changeset decides.
    const tabs = text.match(/@DemoSource\s*\([^()]*\)/g)?.join() ?? "";
    const links = this.through(
      strings.filter(
        (string) => !tabs.includes(`"${string}"`) || text.split(`"${string}"`).length > 2,
      ),
      path,
    );
    const layouts = new Set(Array.from(text.matchAll(LAYOUT), ([, name]) => `${name}.java`));
    const embeds = text.includes("IFrame") && /\bIFrame\b/.test(text);
    for (const [file, onlyAsClass] of files) {
      const isView = this.demoFiles.has(file) || this.groupFiles.has(file);
      if (layouts.has(fileName(file))) links.layouts.push(file);
      // A link to another view does not run it.
      else if (!onlyAsClass || !isView || embeds) links.uses.push(file);
    }
    if (embeds) links.uses.push(...this.viewsAt(strings, path));
    const theme = THEME.exec(text)?.[1];
    if (theme) links.uses.push(...this.loaded.theme(theme, path));
    return links;
  }

  private through(addresses: readonly string[], from: string): Links {
    return {
      uses: addresses.flatMap((address) => this.loaded.named(address, from)),
      layouts: [],
      packages: addresses.map(packageNameOf).filter((name) => this.packages.has(name)),
    };
  }

  private viewsAt(addresses: readonly string[], from: string): string[] {
    const routes = new Set(addresses.map((text) => text.replace(/[?#].*|^\.?\/|\/$/g, "")));
    return allDemos(this.repository.catalog)
      .filter(({ demo }) => demo.module === moduleOf(from) && demo.route && routes.has(demo.route))
      .map(({ demo }) => demo.declaredAt.path);
  }
}
