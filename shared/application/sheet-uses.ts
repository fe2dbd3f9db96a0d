import { Discovery } from "../catalog/discovery";
import { referencesOf } from "./references";
import type { Repository } from "../catalog/repository";
import { remembered } from "../collections/remembered";
import { fileName } from "../files/paths";
import type { JavaType } from "../java/java-type";
import { lineage } from "../java/resolve-type";
import { addressKey, isExternal } from "./address";
import { mentionsOf } from "./mentions";
import type { ThemeFolder } from "./theme";
import type { Use } from "./use";
import type { WebRoot } from "./web-root";

/** A style sheet, not yet read. */
export interface SheetUse extends Use {
  /** It is no file of the repository, and `path` is its address: on the network, or a package's asset. */
  isElsewhere?: true;
  /** The tags whose shadow roots it goes into; it is global without. */
  themeFor?: string;
  /** It applies once the demo uses one of these classes, or adds one of these addresses. */
  when?: string[];
}

/** The addresses of Vaadin's own themes, which the frame has. */
export const BUILT_IN = /^(context:\/\/|\.?\/)?(@vaadin|lumo|aura)\//;
const LOADS_SHEETS = ["CssImport", "StyleSheet", "addStyleSheet"];

/** Finds the style sheets that classes and themes load. */
export class SheetUses {
  private readonly byType = new Map<JavaType, SheetUse[]>();

  constructor(
    private readonly repository: Repository,
    private readonly webRoot: WebRoot,
  ) {}

  /** Those of a demo's layouts, of the classes in `paths`, of the app shell and of the theme, in that order. */
  of(
    layouts: readonly JavaType[],
    paths: readonly string[],
    shells: readonly JavaType[],
    theme: readonly ThemeFolder[],
  ): SheetUse[] {
    const { java } = this.repository;
    const around = new Set(layouts.flatMap((type) => lineage(java, type).toReversed()));
    const reached = paths
      .filter((path) => LOADS_SHEETS.some((word) => mentionsOf(java, path).words.has(word)))
      .toReversed()
      .flatMap((path) => java.file(path)?.allTypes() ?? [])
      .filter((type) => !shells.includes(type));
    // An add-on's own styles come first, so that a demo's can override them.
    const inDemos = ({ file }: JavaType): number => Number(file.path.includes("src/test/"));
    const types = [...new Set([...around, ...reached])].toSorted((a, b) => inDemos(a) - inDemos(b));
    const always = (type: JavaType): SheetUse[] =>
      this.ofType(type).map(({ when: _, ...use }) => use);
    return [
      ...types.flatMap((type) => (around.has(type) ? always(type) : this.ofType(type))),
      ...shells.flatMap(always),
      ...theme.flatMap((folder) => this.ofTheme(folder)),
    ];
  }

  private ofType(type: JavaType): SheetUse[] {
    return remembered(this.byType, type, () =>
      referencesOf(new Discovery(this.repository), [type])
        .filter(({ kind }) => kind === "stylesheet")
        .flatMap(({ loader, text, lookup, themeFor, at }): SheetUse[] => {
          const found = this.webRoot.locate(text, lookup);
          // A package's sheet comes with the scripts, and Vaadin's own with the frame.
          if (found.kind !== "found" && (lookup !== "context" || BUILT_IN.test(text))) return [];
          const address = isExternal(text) ? text : `/${addressKey(text)}`;
          const when = [loader.startsWith("@") ? type.qualifiedName : addressKey(text)];
          return [
            {
              ...(found.kind === "found"
                ? { path: found.path }
                : { path: address, isElsewhere: true }),
              kind: "stylesheet",
              // Only a served sheet has an address, against which those in it are read.
              ...(lookup === "context" && { name: addressKey(text) }),
              reason: `${fileName(at.path)}:${at.line} loads it`,
              ...(themeFor && { themeFor }),
              // Flow bundles a @CssImport whether or not its class is ever instantiated.
              ...(loader !== "@CssImport" && { when }),
            },
          ];
        }),
    );
  }

  private ofTheme({ name, imports, sheets }: ThemeFolder): SheetUse[] {
    const imported = imports.flatMap((reference) => {
      const found = this.webRoot.locate(reference.replace(/^Frontend\//, "./"), "frontend");
      return found.kind === "found" ? { path: found.path } : [];
    });
    return [...imported, ...sheets].map((sheet) => ({
      ...sheet,
      kind: "stylesheet",
      name: `themes/${name}/${fileName(sheet.path)}`,
      reason: `the theme "${name}" has it`,
    }));
  }
}
