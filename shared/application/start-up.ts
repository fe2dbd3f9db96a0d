import type { Repository } from "../catalog/repository";
import { groupBy } from "../collections/group-by";
import { annotationsOf } from "../java/annotation";
import type { JavaIndex } from "../java/java-index";
import type { JavaType } from "../java/java-type";
import { resolveType, superclassOf } from "../java/resolve-type";
import { field, nameOf, simpleName } from "../java/syntax";
import { libraryOf } from "../maven/library";
import type { ClassPath } from "./class-path";
import { mentionsOf } from "./mentions";

/**
 * A `bean` has a stereotype or a scope, or is a Spring Data repository. A `configuration` has
 * `@Bean` or `@Produces` methods.
 */
export type Role =
  | "app-shell"
  | "init-listener"
  | "layout"
  | "i18n-provider"
  | "bean"
  | "configuration"
  | "runner"
  | "error-view";

/** A class that the application makes by itself. */
export interface Starter {
  type: JavaType;
  roles: Role[];
  /** It matters to code that has one of these words. Null if it matters to every demo. */
  wantedBy: string[] | null;
}

export const INIT_LISTENERS = "META-INF/services/com.vaadin.flow.server.VaadinServiceInitListener";

const STEREOTYPES =
  "Component|SpringComponent|Service|Repository|Controller|RestController|Configuration|ConfigurationProperties|SpringBootApplication|Named|Singleton|Stateless|Dependent|CdiComponent|\\w+Scoped?";
const STEREOTYPE = new RegExp(`^(${STEREOTYPES})$`);
const MAY_START = new RegExp(
  `@(?:\\w+\\.)*(?:${STEREOTYPES}|Bean|Produces|Observes|Layout)\\b|AppShellConfigurator|I18NProvider|HasErrorParameter|RouteNotFoundError|InternalServerError|Repository\\s*<`,
);
const ADDS_TO_PAGE = /\badd(Link|Inline\w+)\(/;
/** One class may be both the shell and a layout. */
const IS_LAYOUT = /\bRouterLayout\b|\bextends\s+\w*Layout\b/;
const UNIT_TEST = /\borg\.(junit|testng)\.|@TestConfiguration\b/;
const SPRING_DATA = /^(\w*Crud|Jpa|Mongo|\w*PagingAndSorting)?Repository$/;
const RUNNER = /^(CommandLineRunner|ApplicationRunner|InitializingBean|ApplicationListener)$/;
const INIT_LISTENER = /^(VaadinService|UI|Session)InitListener$/;
const PROVIDER = /^(Default)?I18NProvider$/;
const ERROR_VIEW = /^(HasErrorParameter|RouteNotFoundError|InternalServerError)$/;

/** What an application runs before its first view, and the beans that it can give to one. */
export class StartUp {
  /** The files of the classes that matter to every demo. */
  readonly always: string[];
  private readonly byPath: Map<string, { starter: Starter; index: number }[]>;
  private readonly byWord: Map<string, { word: string; path: string }[]>;

  constructor(private readonly starters: readonly Starter[]) {
    const pathOf = ({ type }: Starter): string => type.file.path;
    this.always = starters.filter(({ wantedBy }) => !wantedBy).map(pathOf);
    const numbered = starters.map((starter, index) => ({ starter, index }));
    this.byPath = groupBy(numbered, ({ starter }) => pathOf(starter));
    const wishes = starters.flatMap((starter) =>
      (starter.wantedBy ?? []).map((word) => ({ word, path: pathOf(starter) })),
    );
    this.byWord = groupBy(wishes, ({ word }) => word);
  }

  withRole(role: Role): JavaType[] {
    return this.starters.filter(({ roles }) => roles.includes(role)).map(({ type }) => type);
  }

  /** The app shell that is all of a file, if only its annotations matter, as its code adds nothing to a page. */
  idleShell(path: string): JavaType | undefined {
    const [first, ...others] = this.byPath.get(path) ?? [];
    const { type, roles = [] } = first?.starter ?? {};
    const isOnlyShell =
      others.length === 0 && roles.filter((role) => role !== "bean").join() === "app-shell";
    const text = type?.file.text ?? "";
    return isOnlyShell && !ADDS_TO_PAGE.test(text) && !IS_LAYOUT.test(text) ? type : undefined;
  }

  /** The files of the classes that matter to code with these words. */
  wantedBy(words: Iterable<string>): string[] {
    if (this.byWord.size === 0) return [];
    return [...words].flatMap((word) => this.byWord.get(word) ?? []).map(({ path }) => path);
  }

  /** Those that some files declare, in the order in which they start. */
  within(paths: readonly string[]): Starter[] {
    return paths
      .flatMap((path) => this.byPath.get(path) ?? [])
      .sort((a, b) => a.index - b.index)
      .map(({ starter }) => starter);
  }
}

export async function startUpOf(repository: Repository, classPath: ClassPath): Promise<StartUp> {
  const { java, catalog } = repository;
  const views = new Set(catalog.groups.flatMap(({ demos }) => demos.map((demo) => demo.className)));
  const starters = new Map<JavaType, Starter>();
  for (const type of await servicesIn(repository, classPath, INIT_LISTENERS))
    starters.set(type, { type, roles: ["init-listener"], wantedBy: null });

  let shell: JavaType | undefined;
  const hasTestDemos = catalog.groups.some(({ demos }) =>
    demos.some(
      ({ module, declaredAt }) =>
        module === classPath.modules[0] && java.roots.of(declaredAt.path)?.isTest,
    ),
  );
  // Spring scans neither libraries nor what a unit test sets up for itself.
  const isScanned = (path: string): boolean =>
    !libraryOf(path) &&
    (!java.roots.of(path)?.isTest || (hasTestDemos && !UNIT_TEST.test(java.text(path) ?? "")));
  for (const path of classPath.sourcesWith(MAY_START).filter(isScanned)) {
    for (const type of java.file(path)?.allTypes() ?? []) {
      const found = starterOf(java, type, views.has(type.qualifiedName));
      // An application has one shell: a demo's own, where a sibling module has another.
      if (found.roles.includes("app-shell") && (shell ??= type) !== type) {
        if (java.roots.moduleOf(path) !== java.roots.moduleOf(shell.file.path)) continue;
      }
      const listed = starters.get(type);
      if (listed) listed.roles = [...new Set([...listed.roles, ...found.roles])];
      else if (found.roles.length > 0) starters.set(type, found);
    }
  }
  return new StartUp([...starters.values()]);
}

/** The classes that the service files of one name list. */
export async function servicesIn(
  { files, java }: Repository,
  classPath: ClassPath,
  name: string,
): Promise<JavaType[]> {
  const types: JavaType[] = [];
  for (const path of classPath.resources.all(name)) {
    const text = await files.text(path).catch(() => "");
    const from = `${classPath.modules[0]}/src/test/java/`.replace(/^\//, "");
    for (const className of text.replace(/#.*/g, "").match(/\S+/g) ?? []) {
      const type = java.find(className.replaceAll("$", "."), from);
      if (type) types.push(type);
    }
  }
  return types;
}

function starterOf(java: JavaIndex, type: JavaType, isView: boolean): Starter {
  const { own, foreign } = supertypesOf(java, type);
  const { words, files } = mentionsOf(java, type.file.path);
  const methods = ["Bean", "Produces", "PostConstruct", "EventListener", "Observes"].some((word) =>
    words.has(word),
  )
    ? type.members.filter((member) => member.type === "method_declaration")
    : [];
  const annotated = (names: RegExp): typeof methods =>
    methods.filter((method) => annotationsOf(method).some(({ name }) => names.test(name)));
  const products = annotated(/^(Bean|Produces)$/).map((method) =>
    simpleName(nameOf(field(method, "type") ?? method)),
  );
  const offers = (names: RegExp): boolean => products.some((name) => names.test(name));
  const is = (names: RegExp): boolean => foreign.some((name) => names.test(name));
  const isClass = type.head.type !== "interface_declaration";
  const isBean = isClass
    ? type.annotations.some(({ name }) => STEREOTYPE.test(name))
    : is(SPRING_DATA);
  const hears = (event: RegExp): boolean =>
    methods.some(
      (method) =>
        event.test(field(method, "parameters")?.text ?? "") &&
        /@(EventListener|Observes)\b/.test(method.text),
    );

  const has: Record<Role, boolean> = {
    "app-shell": isClass && is(/^AppShellConfigurator$/),
    "init-listener": (isBean && is(INIT_LISTENER)) || hears(/\b(Service|UI|Session)InitEvent\b/),
    layout: type.annotation("Layout") !== undefined,
    "i18n-provider": isClass && is(PROVIDER),
    bean: isBean,
    configuration: products.length > 0,
    runner:
      isBean && !isView && (is(RUNNER) || annotated(/^(PostConstruct|EventListener)$/).length > 0),
    "error-view": isClass && is(ERROR_VIEW),
  };
  const roles = (Object.keys(has) as Role[]).filter((role) => has[role]);
  const isAlways =
    has["app-shell"] ||
    has["init-listener"] ||
    has["i18n-provider"] ||
    offers(INIT_LISTENER) ||
    offers(PROVIDER);
  if (isAlways) return { type, roles, wantedBy: null };
  // A runner matters to whoever reads what it fills. That is never the screen that it may be part of.
  const fills = (has.runner && !is(/Layout$|^(Div|Composite)$/)) || offers(RUNNER);
  const filled = fills
    ? [...files.keys()].map((path) => simpleName(java.roots.classNameOf(path)))
    : [];
  const wantedBy = [
    ...(isBean && !isView && !has.layout ? own : []),
    ...products,
    ...filled,
    ...(has["error-view"] ? ["rerouteToError"] : []),
  ];
  return { type, roles, wantedBy };
}

/** The simple names of all its supertypes: the repository's, and those at which that search ends. */
function supertypesOf(java: JavaIndex, type: JavaType): { own: string[]; foreign: string[] } {
  const types = new Set([type]);
  const foreign: string[] = [];
  for (const each of types) {
    const parent = superclassOf(java, each);
    if (parent) types.add(parent);
    else if (each.superclassName) foreign.push(simpleName(each.superclassName));
    for (const name of each.interfaceNames) {
      const found = resolveType(java, name, each);
      if (found) types.add(found);
      if (!found || libraryOf(found.file.path)) foreign.push(simpleName(name));
    }
  }
  return { own: [...types].slice(1).map(({ name }) => name), foreign };
}
