import { applicationOf } from "../application/application";
import { subjectsOf } from "../application/reach";
import { allDemos } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { tidyProblems, type Problem } from "../errors/problem";
import { hasModifier, type JavaType } from "../java/java-type";
import { resolveType } from "../java/resolve-type";
import { field } from "../java/syntax";
import { idleRuntime } from "../preview/language/analysis/file-typing";
import type { Interpreter } from "../preview/language/run/interpreter";
import { LIBRARY } from "../preview/player/library";
import { addOnSources } from "./add-on-files";
import { apiClass } from "./api-class";
import { nameUses } from "./name-uses";
import type { Api, ApiClass, NamedClass, NameUse, SourceFacts } from "./types";

const readers = new WeakMap<Repository, Promise<AddOnApi>>();

/** An add-on's public classes, and where sources name them. Nothing is run. */
export class AddOnApi {
  private readonly own: ReadonlySet<string>;
  private readonly classes = new Map<string, ApiClass>();
  private readonly runtimes = new Map<string, Interpreter>();
  private readonly names = new Map<string, NameUse[]>();
  private whole: Promise<Api> | undefined;

  private constructor(private readonly repository: Repository) {
    this.own = new Set(addOnSources(repository));
  }

  static of(repository: Repository): Promise<AddOnApi> {
    const reader = readers.get(repository) ?? new AddOnApi(repository).readClasses();
    readers.set(repository, reader);
    return reader;
  }

  /** With the demo lines that use each class and member. */
  api(): Promise<Api> {
    return (this.whole ??= this.withUses());
  }

  source(path: string): SourceFacts {
    const { java } = this.repository;
    const file = java.file(path);
    const [scope] = file?.types ?? [];
    if (!file || !scope) return { packageName: "", names: [], classes: [] };
    const named = [
      ...new Set(file.text.match(/\p{Lu}[\p{L}\p{N}_$]*/gu)),
      ...file.imports.single.values(),
      ...file.imports.wildcards,
    ].flatMap((name) => resolveType(java, name.replace(/(\.\p{Lu}[^.]*)\..*/u, "$1"), scope) ?? []);
    const classes = [...new Set(named)]
      .filter((type) => type.outer === null && type.file !== file)
      .map((type) => this.namedClass(type));
    return { packageName: file.packageName, names: this.namesIn(path), classes };
  }

  private namedClass(type: JavaType): NamedClass {
    const { path } = type.file;
    const isHelper = !this.own.has(path);
    const statics = (isHelper ? type.members : [])
      .filter((member) => member.type === "enum_constant" || hasModifier(member, "static"))
      .flatMap((member) => [member, ...member.childrenForFieldName("declarator")])
      .flatMap((each) => field(each, "name")?.text ?? []);
    return { className: type.qualifiedName, path, isHelper, statics };
  }

  private async readClasses(): Promise<this> {
    const { repository } = this;
    const all: ApiClass[] = [];
    for (const path of this.own) {
      const { frontend } = await applicationOf(repository, repository.java.roots.moduleOf(path));
      for (const type of repository.java.file(path)?.allTypes() ?? []) {
        const loaded = this.runtime(path).loader.ofType(type);
        if (loaded) all.push(await apiClass(repository, frontend, type, loaded));
      }
    }
    const inherited = new Set(
      all.flatMap(({ isPublic, ancestors }) => (isPublic ? ancestors : [])),
    );
    for (const each of all)
      if (each.isPublic || inherited.has(each.className)) this.classes.set(each.className, each);
    return this;
  }

  private runtime(path: string): Interpreter {
    const { java } = this.repository;
    const module = java.roots.moduleOf(path);
    const runtime = this.runtimes.get(module) ?? idleRuntime(java, LIBRARY, path);
    this.runtimes.set(module, runtime);
    return runtime;
  }

  private namesIn(path: string): NameUse[] {
    const file = this.repository.java.file(path);
    if (!file || this.classes.size === 0) return [];
    const names =
      this.names.get(path) ??
      nameUses(this.runtime(path), file, ({ name }) => this.classes.get(name.replaceAll("$", ".")));
    this.names.set(path, names);
    return names;
  }

  private async withUses(): Promise<Api> {
    for (const [path, demoId] of this.classes.size > 0 ? await this.demoFiles() : []) {
      for (const { className, member, line } of this.namesIn(path)) {
        const type = this.classes.get(className);
        const usedIn = (member ? type?.members.find(({ id }) => id === member) : type)?.usedIn;
        const last = usedIn?.at(-1);
        if (last?.path !== path || last.line !== line) usedIn?.push({ path, line, demoId });
      }
    }
    return { classes: [...this.classes.values()], problems: this.problems() };
  }

  private problems(): Problem[] {
    const { java, files, catalog } = this.repository;
    const isUnread = (path: string): boolean =>
      path.endsWith(".java") && java.text(path) === undefined && java.roots.isMain(path);
    const ofRead = [...java.trees.problems(), ...files.encodingProblems.values()];
    return tidyProblems([
      ...ofRead.filter(({ path }) => this.own.has(path)),
      ...catalog.problems.filter(({ path }) => isUnread(path)),
    ]);
  }

  /** The demos' own Java and their helpers', each file with the first demo that has it. */
  private async demoFiles(): Promise<Map<string, string>> {
    const demos = allDemos(this.repository.catalog);
    const files = new Map<string, string>();
    const add = (paths: readonly string[], demoId: string): void => {
      for (const path of paths)
        if (!files.has(path) && !this.own.has(path)) files.set(path, demoId);
    };
    for (const { demo } of demos) add([demo.declaredAt.path], demo.id);
    for (const each of demos) {
      const application = await applicationOf(this.repository, each.demo.module);
      const reached = subjectsOf(each).flatMap((subject) => application.javaOf(subject).all);
      add([...each.demo.sources.map(({ path }) => path), ...reached], each.demo.id);
    }
    return files;
  }
}
