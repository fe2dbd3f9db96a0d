import { fileName } from "../../../shared/files/paths";
import { isCommercial } from "../../../shared/scripts/platform-packages";
import type { VaadinMajor } from "../../../shared/scripts/types";
import { UserError } from "../../../shared/errors/user-error";
import { splitSpecifier } from "./module-file";

/** The build writes this beside each frame: the modules of Lit, Polymer and Vaadin that it holds. */
export interface BuiltInList {
  modules: string[];
  /** Each package's main module. */
  mains: Record<string, string>;
}

/** Imported for effects that the frame has anyway, or has no use for. */
const NOT_NEEDED =
  /^@vaadin\/(polymer-legacy-adapter|vaadin-(material-styles|usage-statistics|development-mode-detector)|(aura|vaadin-lumo-styles)\/.*\.css$)|\/theme\/material\/|^@webcomponents\/shadycss.*scoping-shim/;

const SHIM = /^(apply-shim|custom-style-interface)\.min(?:\.js)?$/;

export class BuiltInModules {
  private readonly modules: ReadonlySet<string>;

  constructor(
    private readonly list: BuiltInList,
    private readonly vaadin: VaadinMajor,
  ) {
    this.modules = new Set(list.modules);
  }

  /** The frame's name for a module; null for one that can be left out. */
  find(specifier: string): string | null {
    const { name, subpath } = splitSpecifier(specifier);
    if (isCommercial(name)) {
      const message = `${name} is a commercial Vaadin component, which Preview does not include. Live mode runs it, with your licence.`;
      throw new UserError("commercial-component", message);
    }
    const path = subpath.replace(/^development\//, "").replace(SHIM, "entrypoints/$1.js");
    const found = this.inPackage(name, path) ?? this.underOldName(name, path);
    if (found !== undefined) return found;
    if (NOT_NEEDED.test(specifier)) return null;
    const message = `"${specifier}" is not among the modules of Vaadin ${this.vaadin} that Preview has. Check the import, or run the demo in Live mode.`;
    throw new UserError("import-missing", message);
  }

  private inPackage(name: string, path: string): string | undefined {
    if (!path) return Object.hasOwn(this.list.mains, name) ? this.list.mains[name] : undefined;
    return [`${name}/${path}`, `${name}/${path}.js`].find((each) => this.modules.has(each));
  }

  /** Until Vaadin 22, packages were named vaadin-button and so on, and some held several elements. */
  private underOldName(name: string, path: string): string | undefined {
    if (!name.startsWith("@vaadin/vaadin-") || NOT_NEEDED.test(`${name}/${path}`)) return undefined;
    const file = `/${(path || fileName(name)).replace(/(\.js)?$/, ".js")}`;
    return (
      this.inPackage(name.replace("/vaadin-", "/"), path) ??
      this.list.modules.find((each) => each.startsWith("@vaadin/") && each.endsWith(file)) ??
      this.inPackage("@vaadin/component-base", `src/${fileName(file).replace("vaadin-", "")}`)
    );
  }
}
