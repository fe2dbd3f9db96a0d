import { openBundle, type Surroundings } from "../../../shared/scripts/open-bundle";
import { isServed, type BundleCode, type ScriptEntry } from "../../../shared/scripts/types";
import { tellProblem } from "../events/parent";
import { runScript } from "../web/scripts";
import { flowModule } from "./flow-module";
import { describeError, loadFailures } from "./hook";
import { prepareSurroundings } from "./surroundings";

type Modules = Readonly<Record<string, () => unknown>>;

interface Failure {
  message: string;
  /** The pane lists what the bundler found, with its line. */
  isListed: boolean;
}

interface ThemableMixin {
  registerStyles: (tags: string, styles: unknown, options: object) => void;
}

/** A script that waits at its top level for longer than this no longer holds the demo back. */
const PATIENCE_SECONDS = 10;

/** Until Vaadin 22 the classes of elements were named `GridElement` and so on. */
function withOldNames(exported: unknown): unknown {
  const classes = Object.entries(exported as Record<string, unknown>).filter(
    ([, value]) => typeof value === "function" && value.prototype instanceof HTMLElement,
  );
  if (classes.length === 0) return exported;
  const old = Object.fromEntries(classes.map(([name, value]) => [`${name}Element`, value]));
  return Object.defineProperties(old, Object.getOwnPropertyDescriptors(exported));
}

function take(modules: Modules, name: string): unknown {
  const load = Object.hasOwn(modules, name) ? modules[name] : undefined;
  if (!load) throw new Error(`${name} is not part of the bundle.`);
  return load();
}

/** Loads each of a bundle's entries once, when the first demo needs it. A frame runs one bundle. */
export class Loader {
  private open: ((id: string) => unknown) | undefined;
  /** With why it failed, if it did. */
  private readonly loaded = new Map<string, Promise<Failure | null>>();
  private turns = 0;

  constructor(
    private readonly builtIn: Modules,
    private readonly importModule: Surroundings["import"],
  ) {}

  async load(bundle: BundleCode, entries: readonly ScriptEntry[]): Promise<void> {
    const turn = ++this.turns;
    this.open ??= this.opened(bundle);
    let loading = "";
    const inOrder = async (): Promise<void> => {
      for (const entry of entries) {
        loading = entry.reference;
        const failure = await this.once(entry);
        if (turn !== this.turns) return;
        if (failure) loadFailures.push(failure.message);
        if (failure && !failure.isListed) tellProblem(failure.message);
      }
    };
    await new Promise<void>((resolve, reject) => {
      const timer = setTimeout(() => {
        tellProblem(
          `${loading} has not finished loading after ${PATIENCE_SECONDS} s, so the demo is drawn without it.`,
        );
        resolve();
      }, PATIENCE_SECONDS * 1000);
      void inOrder()
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  private async once(entry: ScriptEntry): Promise<Failure | null> {
    if (isServed(entry)) return runScript(entry.reference, entry.kind).then(() => null);
    const loading = this.loaded.get(entry.id) ?? this.attempt(entry);
    this.loaded.set(entry.id, loading);
    return loading;
  }

  private opened(bundle: BundleCode): (id: string) => unknown {
    prepareSurroundings();
    return openBundle(bundle, {
      import: this.importModule,
      builtIn: (name) => {
        if (name === "flow") return flowModule;
        const exported = take(this.builtIn, name);
        return name.startsWith("@vaadin/") ? withOldNames(exported) : exported;
      },
    });
  }

  private async attempt({ id, kind, reference, use = {} }: ScriptEntry): Promise<Failure | null> {
    try {
      const exported = await this.open?.(id);
      if (kind === "style") this.applyStyle((exported as { default: unknown }).default, use);
      return null;
    } catch (error) {
      return error instanceof Error && error.name === "BundleError"
        ? {
            message: `${reference} could not be bundled. The reason stands above the demo.`,
            isListed: true,
          }
        : { message: `${reference} failed as it loaded: ${describeError(error)}`, isListed: false };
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
