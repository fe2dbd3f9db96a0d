import { warningAt, type Problem } from "../errors/problem";
import { toFailure } from "../errors/user-error";
import { fileName, folderOf, joinInside } from "../files/paths";
import { decodeText } from "../pipeline/decode";
import type { BuildFolder, BuildSource } from "./build-source";
import { GRADLE_SCRIPTS, GradleBuild } from "./gradle";
import { mavenEncoding, mavenFolders, mavenVaadinVersion } from "./maven";
import { Poms } from "./pom";

const MODULE_FILES = ["pom.xml", ...GRADLE_SCRIPTS];

/** What Maven's and Gradle's files say about a repository's modules. Each is read when first needed. */
export class Builds {
  readonly problems: Problem[] = [];
  readonly poms: Poms;
  private readonly gradleBuilds = new Map<string, Promise<GradleBuild>>();
  private readonly contents = new Map<string, Promise<Uint8Array>>();
  private readonly texts = new Map<string, Promise<string>>();
  private readonly hasGradle: boolean;
  private readonly encodings = new Map<string, Promise<string | undefined>>();
  private moduleFolders: string[] | undefined;

  constructor(private readonly files: BuildSource) {
    this.poms = new Poms(
      {
        has: (path) => files.has(path),
        bytes: (path) => this.bytes(path),
      },
      this.problems,
    );
    this.hasGradle = files.paths.some((path) => path.includes("gradle"));
  }

  /** The folders that have a build file. */
  get modules(): string[] {
    const isBuildFile = (path: string): boolean =>
      !path.endsWith(".java") && MODULE_FILES.includes(fileName(path));
    return (this.moduleFolders ??= [
      ...new Set(this.files.paths.filter(isBuildFile).map(folderOf)),
    ]);
  }

  /** The nearest folder above a file that has a build file, else the root. */
  moduleAround(path: string): string {
    const isModule = (folder: string): boolean =>
      [...MODULE_FILES, "gradle.properties"].some((name) => this.files.has(`${folder}/${name}`));
    let folder = folderOf(path);
    while (folder !== "" && !isModule(folder)) folder = folderOf(folder);
    return folder;
  }

  async vaadinVersion(module: string): Promise<string | undefined> {
    const chain = await this.poms.chain(module);
    return mavenVaadinVersion(chain) ?? (await this.gradle(module))?.vaadinVersion;
  }

  encodingOf(path: string): Promise<string | undefined> {
    const [module, isJava] = [this.moduleAround(path), path.endsWith(".java")];
    const key = `${isJava} ${module}`;
    const encoding = this.encodings.get(key) ?? this.encodingIn(module, isJava);
    this.encodings.set(key, encoding);
    return encoding;
  }

  private async encodingIn(module: string, isJava: boolean): Promise<string | undefined> {
    const chain = await this.poms.chain(module);
    return (
      mavenEncoding(chain, isJava) ??
      mavenEncoding(chain, true) ??
      (await this.gradle(module))?.encoding
    );
  }

  async folders(module: string): Promise<BuildFolder[]> {
    const chain = await this.poms.chain(module);
    return [...mavenFolders(chain), ...((await this.gradle(module))?.folders ?? [])];
  }

  /** The modules whose build file, or one above it, has some words in it. This parses nothing. */
  async mentioning(words: RegExp): Promise<string[]> {
    const found: string[] = [];
    for (const module of this.modules) {
      const names = this.hasGradle ? MODULE_FILES : ["pom.xml"];
      const texts: string[] = [];
      for (const path of names.map((name) => joinInside(module, name) ?? ""))
        texts.push(await this.text(path));
      if (texts.some((text) => words.test(text))) found.push(module);
    }
    return this.modules.filter((module) =>
      found.some((above) => above === "" || `${module}/`.startsWith(`${above}/`)),
    );
  }

  gradle(module: string): Promise<GradleBuild> | undefined {
    if (!this.hasGradle) return undefined;
    const build =
      this.gradleBuilds.get(module) ?? GradleBuild.read(module, (path) => this.text(path));
    this.gradleBuilds.set(module, build);
    return build;
  }

  private async text(path: string): Promise<string> {
    if (!this.files.has(path)) return "";
    const text = this.texts.get(path) ?? this.read(path);
    this.texts.set(path, text);
    return text;
  }

  private bytes(path: string): Promise<Uint8Array> {
    const bytes = this.contents.get(path) ?? this.files.bytes(path);
    this.contents.set(path, bytes);
    return bytes;
  }

  private async read(path: string): Promise<string> {
    try {
      return decodeText(await this.bytes(path), path);
    } catch (error) {
      const { code, message } = toFailure(error);
      // A pom's fault is reported when it is parsed.
      if (!path.endsWith(".xml")) this.problems.push(warningAt({ path, line: 1 }, code, message));
      return "";
    }
  }
}
