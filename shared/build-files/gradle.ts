import { fileName, folderOf, joinInside } from "../files/paths";
import { versionParts } from "../pipeline/condition";
import type { BuildFolder } from "./build-source";
import {
  gradleDependencies,
  gradleRepositories,
  type GradleDependency,
} from "./gradle-dependencies";
import { assignmentIn, propertiesOf, statementsOf, type Statement } from "./gradle-script";
import { isVaadinArtifact } from "./vaadin-artifacts";
import { VersionCatalog } from "./version-catalog";

export const GRADLE_SCRIPTS = ["build.gradle", "build.gradle.kts"];
const SETTINGS = ["settings.gradle", "settings.gradle.kts"];
const PROPERTIES = "gradle.properties";
const CATALOG = "gradle/libs.versions.toml";
export const GRADLE_FILES = [...GRADLE_SCRIPTS, ...SETTINGS, PROPERTIES, CATALOG];

const FOR_SUBPROJECTS = /\b(all|sub)projects\b/;
const ARTIFACT =
  /["']com\.vaadin(?::|["']\s*,\s*name\s*[:=]\s*["'])([\w-]+)(?::["']\s*\+\s*|:|["']\s*,\s*version\s*[:=]\s*)(.*)/;
const PLUGIN = /\bid\s*\(?\s*["']com\.vaadin["']\s*\)?\s*\.?version\s*\(?(.*)/;
const CATALOG_IN_SETTINGS = /^version\s*\(\s*["']vaadin["']\s*,(.*)/;

/** What a module's Gradle files, and those of the folders above it, say. The nearest wins. */
export class GradleBuild {
  private readonly variables = new Map<string, string>();
  private readonly statements: Statement[] = [];
  /** Those that configure this module. */
  private readonly own: Statement[] = [];
  readonly catalogs: VersionCatalog[] = [];

  private constructor(private readonly module: string) {}

  /** `text` gives the empty text for a file that is not there. */
  static async read(module: string, text: (path: string) => Promise<string>): Promise<GradleBuild> {
    const build = new GradleBuild(module);
    for (let folder = module; ; folder = folderOf(folder)) {
      const read = (name: string): Promise<string> => text(joinInside(folder, name) ?? "");
      const scripts = await Promise.all([...GRADLE_SCRIPTS, ...SETTINGS].map(read));
      build.add(scripts.flatMap(statementsOf), await read(PROPERTIES), folder === module);
      build.catalogs.push(new VersionCatalog(await read(CATALOG)));
      if (folder === "") return build;
    }
  }

  get vaadinVersion(): string | undefined {
    const named = [...this.variables].filter(([name]) => /^vaadin[._-]?version$/i.test(name));
    const used = this.statements.map(({ text }) => {
      const [, name = "vaadin", written] = ARTIFACT.exec(text) ?? [];
      const version = this.valueOf(
        written ?? (PLUGIN.exec(text) ?? CATALOG_IN_SETTINGS.exec(text))?.[1] ?? "",
      );
      return version && isVaadinArtifact("com.vaadin", name, version) ? version : undefined;
    });
    return [
      ...named.map(([, value]) => this.valueOf(value)),
      ...used,
      ...this.catalogs.map(({ vaadinVersion }) => vaadinVersion),
    ].find((version) => versionParts(version ?? "").length > 0);
  }

  /** What the module is published as. A part that a script computes is not known. */
  get coordinates(): Record<"groupId" | "artifactId" | "version", string | undefined> {
    const setting = (statements: readonly Statement[], name: string): string | undefined => {
      const pattern = new RegExp(String.raw`^(?:project\.)?(?:${name})(?:\.set)?([\s=(].*)`);
      return statements
        .map(({ text }) => this.valueOf(pattern.exec(text)?.[1] ?? ""))
        .find(Boolean);
    };
    const within = (blocks: RegExp): Statement[] =>
      this.own.filter((statement) => blocks.test(statement.blocks));
    const publication = within(/\bpublications\b(?!.*\bpom\b)/);
    const project = within(/^( ((all|sub)projects|base))?$/);
    const { variables, module } = this;
    return {
      groupId:
        setting(publication, "groupId") ?? setting(project, "group") ?? variables.get("group"),
      artifactId:
        setting(publication, "artifactId") ??
        (fileName(module) || setting(project, String.raw`rootProject\.name`)),
      version: setting([...publication, ...project], "version") ?? variables.get("version"),
    };
  }

  get dependencies(): GradleDependency[] {
    return gradleDependencies(this.own, this);
  }

  get repositories(): string[] {
    return gradleRepositories(this.statements);
  }

  get encoding(): string | undefined {
    for (const { blocks, text } of this.own) {
      const written = /\boptions\b.*\bencoding\b(.+)/.exec(`${blocks} ${text}`)?.[1];
      const isCompilers = !/(java|groovy)doc/i.test(`${blocks} ${text}`);
      const encoding = written && isCompilers && this.valueOf(written);
      if (encoding) return encoding;
    }
    return (
      /-Dfile\.encoding=(\S+)/.exec(this.variables.get("org.gradle.jvmargs") ?? "")?.[1] ??
      this.variables.get("systemProp.file.encoding")
    );
  }

  get folders(): BuildFolder[] {
    return this.own.flatMap(({ blocks, text }) => {
      const setting = /srcDirs?\b|frontendDirectory|webAppDir/i.exec(text);
      if (!setting) return [];
      const place = `${blocks} ${text.slice(0, setting.index)} ${setting[0]}`;
      const holds = (["frontend", "webapp", "resources", "java"] as const).find((word) =>
        new RegExp(String.raw`\b${word}`, "i").test(place),
      );
      const scope = /\bmain\b/.test(place) || !/sourceSets/.test(place) ? "main" : "test";
      return Array.from(text.slice(setting.index).matchAll(/["']([^"']+)["']/g), ([, path = ""]) =>
        path.replace(/^\$\{?(project\.)?projectDir\}?/, "."),
      ).flatMap((folder) => (holds && !/^\/|\$/.test(folder) ? { holds, scope, folder } : []));
    });
  }

  private add(statements: readonly Statement[], properties: string, isOwn: boolean): void {
    const settings = [...propertiesOf(properties), ...statements.flatMap(assignmentIn)];
    for (const [name, value] of new Map(settings)) {
      if (!this.variables.has(name)) this.variables.set(name, value);
    }
    for (const statement of statements) {
      this.statements.push(statement);
      if (isOwn || FOR_SUBPROJECTS.test(statement.blocks)) this.own.push(statement);
    }
  }

  /** The value that an expression, or the rest of a string, starts with: a literal or a variable. */
  valueOf(expression: string, depth = 0): string | undefined {
    const literal = /^[\s=(]*(?:["']([\w.-]+)["']|(\d[\w.-]*))/.exec(expression);
    if (literal) return literal[1] ?? literal[2];
    const value = (expression.match(/[\w.-]+/g) ?? [])
      .flatMap((name) => [name, name.slice(name.lastIndexOf(".") + 1)])
      .map((name) => this.variables.get(name))
      .find(Boolean);
    if (!value?.includes("$")) return value;
    return depth < 10 ? this.valueOf(value, depth + 1) : undefined;
  }
}
