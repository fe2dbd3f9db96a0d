import { FROM_FRAME, type BundleCode, type ScriptEntry } from "../../../shared/scripts/types";
import { tellProblem } from "../events/parent";
import { flowModule } from "./flow-module";
import { loadFailures } from "./hook";
import { prepareSurroundings } from "./surroundings";

type Modules = Readonly<Record<string, () => unknown>>;

interface ThemableMixin {
  registerStyles: (tags: string, styles: unknown, options: object) => void;
}

/** Runs one half of a bundle, which gives the functions that load its modules. */
function evaluate(code: string, require: (name: string) => unknown): Modules {
  const module = { exports: {} };
  // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- The user has agreed to the repository's scripts.
  Reflect.apply(new Function("module", "require", code), undefined, [module, require]);
  return module.exports;
}

function take(modules: Modules, name: string): unknown {
  const load = Object.hasOwn(modules, name) ? modules[name] : undefined;
  if (!load) throw new Error(`${name} is not part of the bundle.`);
  return load();
}

/** Loads each of a bundle's entries once, when the first demo needs it. A frame runs one bundle. */
export class Loader {
  private entries: Modules | undefined;
  /** With what it threw, if it did. */
  private readonly loaded = new Map<string, Error | null>();

  constructor(private readonly builtIn: Modules) {}

  load(bundle: BundleCode, entries: readonly ScriptEntry[]): void {
    this.entries ??= this.open(bundle);
    for (const entry of entries) {
      if (!this.loaded.has(entry.id)) this.loaded.set(entry.id, this.attempt(entry));
      const error = this.loaded.get(entry.id);
      if (!error) continue;
      // The pane lists what the bundler found, with its line.
      const isListed = error.name === "BundleError";
      const failure = isListed
        ? error.message
        : `${entry.reference} failed as it loaded: ${String(error)}`;
      loadFailures.push(failure);
      if (!isListed) tellProblem(failure);
    }
  }

  private open({ own, packages }: BundleCode): Modules {
    prepareSurroundings();
    const fromFrame = (specifier: string): unknown => {
      const name = specifier.slice(FROM_FRAME.length);
      return name === "flow" ? flowModule : take(this.builtIn, name);
    };
    let inPackages: Modules | undefined;
    return evaluate(own, (name) =>
      name.startsWith(FROM_FRAME)
        ? fromFrame(name)
        : take((inPackages ??= evaluate(packages, fromFrame)), name),
    );
  }

  private attempt({ id, kind, use = {} }: ScriptEntry): Error | null {
    try {
      const exported = take(this.entries ?? {}, id);
      // oxlint-disable-next-line no-eval -- A classic script declares its names in the global scope.
      if (kind === "classic") globalThis.eval(String(exported));
      if (kind === "style") this.applyStyle((exported as { default: unknown }).default, use);
      return null;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  private applyStyle(
    css: unknown,
    { themeFor, id, include }: NonNullable<ScriptEntry["use"]>,
  ): void {
    if (themeFor === undefined && id === undefined) return flowModule.addStyle(String(css));
    const mixin = take(this.builtIn, "@vaadin/vaadin-themable-mixin/vaadin-themable-mixin.js");
    (mixin as ThemableMixin).registerStyles(themeFor ?? "", css, { moduleId: id, include });
    if (id === undefined) return;
    // Polymer's templates include a style by the id of its module.
    take(this.builtIn, "@polymer/polymer/lib/elements/dom-module.js");
    const [module, template, style] = ["dom-module", "template", "style"].map((tag) =>
      document.createElement(tag),
    ) as [HTMLElement & { register: (id: string) => void }, HTMLTemplateElement, HTMLElement];
    style.textContent = String(css);
    template.content.append(style);
    module.append(template);
    module.register(id);
  }
}
