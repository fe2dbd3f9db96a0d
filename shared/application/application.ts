import type { Repository } from "../catalog/repository";
import { remembered } from "../collections/remembered";
import type { JavaType } from "../java/java-type";
import { classPathOf, type ClassPath } from "./class-path";
import { FrontendFolders } from "./frontend-folders";
import type { Resource } from "./layers";
import { mentionsOf } from "./mentions";
import { HOLE } from "./name-pattern";
import { npmPackagesOf, packageNameOf, type NpmPackage } from "./npm-packages";
import { Reaches, type Reach, type Subject } from "./reach";
import { resourceUses, TRANSLATIONS } from "./resource-uses";
import { servedUses } from "./served-uses";
import { NamedKeys, USUAL_SETTINGS } from "./settings";
import { SheetUses, type SheetUse } from "./sheet-uses";
import { INIT_LISTENERS, servicesIn, startUpOf, type Starter, type StartUp } from "./start-up";
import { DYNAMIC_THEME, themeOf, type ThemeFolder } from "./theme";
import { distinctUses, type Use } from "./use";
import { WebRoot } from "./web-root";

const SERVICES = "META-INF/services/";
const BASENAME = "spring.messages.basename";
const SQL_SCRIPTS = [`data${HOLE}.sql`, "import.sql", `db/${HOLE}.sql`];

const applications = new WeakMap<Repository, Map<string, Promise<Application>>>();

/** The application that a module's demos run in. Nothing of it is run, and little is parsed. */
export function applicationOf(repository: Repository, module: string): Promise<Application> {
  const byModule = remembered(applications, repository, () => new Map());
  return remembered(byModule, module, async () => {
    const classPath = await classPathOf(repository, module);
    const services = new Map<string, string[]>();
    for (const { name } of classPath.resources.matching(SERVICES + HOLE)) {
      const service = repository.java.pathOf(name.slice(SERVICES.length).replace(/\$.*/, ""), "");
      const types = service ? await servicesIn(repository, classPath, name) : [];
      if (service)
        services.set(
          service,
          types.map(({ file }) => file.path),
        );
    }
    const startUp = await startUpOf(repository, classPath);
    return new Application(
      repository,
      classPath,
      startUp,
      new Reaches(repository, module, startUp, services),
      await npmPackagesOf(repository, classPath),
    );
  });
}

/** Answers every question about what a demo uses. */
export class Application {
  readonly webRoot: WebRoot;
  readonly frontend: FrontendFolders;
  private readonly sheets: SheetUses;
  private readonly themes = new Map<JavaType | undefined, Promise<ThemeFolder[]>>();
  private readonly served = new Map<string, Use[]>();

  constructor(
    readonly repository: Repository,
    readonly classPath: ClassPath,
    readonly startUp: StartUp,
    private readonly reaches: Reaches,
    readonly packages: readonly NpmPackage[],
  ) {
    this.webRoot = new WebRoot(classPath);
    this.frontend = new FrontendFolders(repository.files, this.webRoot.frontend.actualFolders);
    this.sheets = new SheetUses(repository, this.webRoot);
  }

  javaOf(subject: Subject): Reach {
    return this.reaches.of(subject);
  }

  /** Outermost first. */
  layoutsOf(subject: Subject): JavaType[] {
    return this.reaches.layoutsOf(subject);
  }

  /** The shell's theme, or in older versions of Vaadin that of the outermost layout or the view. */
  themeOf(subject: Subject): Promise<ThemeFolder[]> {
    const { java } = this.repository;
    const { declaredAt } = subject.demo;
    const view = mentionsOf(java, declaredAt.path).words.has("Theme")
      ? java.file(declaredAt.path)?.types
      : [];
    const owners = [
      ...this.startUp.withRole("app-shell"),
      ...this.layoutsOf(subject),
      ...(view ?? []),
    ];
    const owner = owners.find((type) => type.annotation("Theme")) ?? owners[0];
    return remembered(this.themes, owner, () =>
      themeOf(this.repository, this.webRoot, owner ? [owner] : []),
    );
  }

  /** Whether an import that is no file of the repository is a package's. */
  isPackage(specifier: string): boolean {
    const name = packageNameOf(specifier);
    return name.startsWith("@") || this.packages.some((each) => each.name === name);
  }

  /** The style sheets that a demo's Java and theme load, in their order. */
  async sheetsOf(
    subject: Subject,
    { own, around }: Reach = this.javaOf(subject),
  ): Promise<SheetUse[]> {
    const shells = this.startUp.withRole("app-shell");
    return this.sheets.of(
      this.layoutsOf(subject),
      [...own, ...around],
      shells,
      await this.themeOf(subject),
    );
  }

  /** What a demo's Java runs, reads and loads. `allUses` goes on from its styles and scripts. */
  async usesOf(subject: Subject): Promise<DemoUses> {
    const reach = this.javaOf(subject);
    const running = [...reach.own, ...reach.around];
    const starters = this.startUp.within(running);
    const keys = new NamedKeys(this.repository.java, running);
    const files = distinctUses([
      ...resourceUses(
        this.repository,
        this.classPath,
        running,
        keys.has(BASENAME) ? await this.basenames() : [],
      ),
      ...running.flatMap((path) => this.servedBy(path)),
      ...this.settings(keys.isEmpty ? [] : USUAL_SETTINGS, "the Java names some of its keys"),
      ...this.settings(this.hasDatabase(starters) ? SQL_SCRIPTS : [], "it fills the database"),
    ]);
    const sheets = await this.sheetsOf(subject, reach);
    const theme = await this.themeOf(subject);
    const loadsServices = running.some((path) =>
      mentionsOf(this.repository.java, path).words.has("ServiceLoader"),
    );
    const { resources } = this.classPath;
    const services = loadsServices
      ? resources.matching(SERVICES + HOLE).map(({ name }) => name)
      : [];
    const setUp = [
      ...theme.flatMap(({ settings }) => settings ?? []),
      ...[INIT_LISTENERS, DYNAMIC_THEME, ...services].flatMap((name) => resources.all(name)),
    ];
    return { reach, starters, setUp, theme, keys, sheets, files };
  }

  /** Its translations. Which there are decides the locale, also of a demo that translates nothing. */
  languages(): Resource[] {
    return this.classPath.resources.matching(TRANSLATIONS);
  }

  private servedBy(path: string): Use[] {
    const { strings } = mentionsOf(this.repository.java, path);
    return remembered(this.served, path, () => servedUses(this.webRoot, path, strings));
  }

  private async basenames(): Promise<string[]> {
    const { files } = this.repository;
    const texts = this.settings(USUAL_SETTINGS, "").map(({ path }) =>
      files.text(path).catch(() => ""),
    );
    const named = /^[^#\n]*\bbasename\s*[=:] *["']?([^"'\n]+)/m.exec(
      (await Promise.all(texts)).join("\n"),
    );
    return (named?.[1] ?? "messages").split(",").map((name) => name.trim());
  }

  private hasDatabase(starters: readonly Starter[]): boolean {
    return starters.some(({ type }) => type.head.type === "interface_declaration");
  }

  private settings(patterns: readonly string[], reason: string): Use[] {
    const { resources } = this.classPath;
    return patterns
      .flatMap((pattern) => resources.matching(pattern))
      .map(({ name, path }) => ({ path, kind: "settings", name, reason }));
  }
}

export interface DemoUses {
  reach: Reach;
  starters: Starter[];
  /** The files that say what to start and which theme to load. Their texts go nowhere. */
  setUp: string[];
  theme: ThemeFolder[];
  keys: NamedKeys;
  sheets: SheetUse[];
  /** Its resources, settings and served files. */
  files: Use[];
}
