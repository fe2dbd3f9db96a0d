import { readModule, SELF, type Binding, type ModuleText } from "./module-text";

type Namespace = Record<string, unknown>;

interface Module {
  url: string;
  text: ModuleText;
  namespace: Namespace;
  /** Stands before the module's first statement, with its functions declared. */
  body: AsyncGenerator;
  /** What its imported names are looked up in. */
  scope: object;
  /** By specifier. Set once all of them have been read. */
  requested?: Map<string, Module>;
  done?: Promise<unknown>;
}

function define(target: object, name: string, get: () => unknown): void {
  if (!Object.hasOwn(target, name)) Object.defineProperty(target, name, { get, enumerable: true });
}

function resolve(specifier: string, base: string): string {
  if (/^\.{0,2}\//.test(specifier) || URL.canParse(specifier)) return new URL(specifier, base).href;
  throw new TypeError(`${base} imports "${specifier}", and a browser takes only an address.`);
}

/** Runs modules that are loaded as the demo runs. The sandbox's policy lets the browser run none. */
export class RunTimeModules {
  private readonly modules = new Map<string, Promise<Module>>();

  /** `read` gives null for an address that cannot be had. */
  constructor(private readonly read: (url: string) => Promise<string | null>) {}

  async import(specifier: string, base: string): Promise<Namespace> {
    const first = await this.module(resolve(specifier, base));
    const all = new Set([first]);
    for (const module of all) {
      const requested = module.text.requests.map(
        async (each) => [each, await this.module(resolve(each, module.url))] as const,
      );
      module.requested ??= new Map(await Promise.all(requested));
      for (const each of module.requested.values()) all.add(each);
    }
    for (const module of all) link(module);
    for (const module of all) passOnAll(module, module, new Set());
    await run(first, []);
    return first.namespace;
  }

  private module(url: string): Promise<Module> {
    const module = this.modules.get(url) ?? this.declare(url);
    this.modules.set(url, module);
    // Another demo may be able to load it.
    module.catch(() => this.modules.delete(url));
    return module;
  }

  private async declare(url: string): Promise<Module> {
    const source = await this.read(url);
    if (source === null) throw new TypeError(`The module ${url} was not loaded.`);
    const isJson = new URL(url).pathname.endsWith(".json");
    const text = readModule(isJson ? `export default ${source}` : source, url);
    const namespace = Object.create(null) as Namespace;
    const scope = Object.create(null) as object;
    const exported = [...text.exports].map(
      ([name, local]) => `${SELF}.export(${JSON.stringify(name)}, () => ${local});`,
    );
    // `with` keeps an imported name up to date, and the generator lets a circle be linked before any of it runs.
    const code = `(function (${SELF}) { with (${SELF}.scope) return async function* () { "use strict"; ${exported.join("")} yield; ${text.code}\n}; })\n//# sourceURL=${url.slice(0, 1000)}`;
    // oxlint-disable-next-line no-eval -- The user has agreed to the repository's scripts.
    const start = (globalThis.eval(code) as (self: object) => () => AsyncGenerator)({
      scope,
      meta: { url, resolve: (specifier: string) => resolve(specifier, url) },
      export: (name: string, get: () => unknown) => define(namespace, name, get),
      import: (specifier: unknown) => this.import(String(specifier), url),
    });
    const body = start();
    await body.next();
    return { url, text, namespace, scope, body };
  }
}

function link({ text, requested, scope, namespace }: Module): void {
  const bind = (target: object, { from, name, as }: Binding): void => {
    const other = requested?.get(from)?.namespace;
    if (as !== "*") define(target, as, () => (name === "*" ? other : other?.[name]));
  };
  for (const each of text.imports) bind(scope, each);
  for (const each of text.passedOn) bind(namespace, each);
}

function passOnAll(to: Module, { text, requested }: Module, seen: Set<Module>): void {
  for (const { from, as } of text.passedOn) {
    const other = requested?.get(from);
    if (as !== "*" || !other || seen.has(other)) continue;
    for (const name of Object.keys(other.namespace))
      if (name !== "default") define(to.namespace, name, () => other.namespace[name]);
    passOnAll(to, other, seen.add(other));
  }
}

async function run(module: Module, importers: readonly Module[]): Promise<void> {
  if (importers.includes(module)) return;
  await (module.done ??= (async () => {
    for (const each of module.requested?.values() ?? []) await run(each, [...importers, module]);
    await module.body.next();
  })());
}
