import { remembered } from "../../shared/collections/remembered";
import type { ExportedJavadoc } from "../../shared/completion/in-page";
import { withSupertypes, type Described } from "../../shared/completion/find-javadoc";
import { UserError } from "../../shared/errors/user-error";
import type { JavaParser } from "../../shared/java/syntax";
import { namesIn } from "../../shared/preview/language/library/signature";
import { LIBRARY } from "../../shared/preview/player/library";
import type { RepositoryLibraries } from "../libraries/repository-libraries";
import { libraryJavadoc, type HolderOf } from "./javadoc-sources";

const isVaadins = (className: string): boolean => className.startsWith("com.vaadin.");

/** Javadoc's own rule: up to the first full stop before a space, or the first block. */
function summarised<T extends Described>(each: T): T {
  const [html = ""] = (each.doc?.html ?? "").split(
    /(?<=\.)(?<!\b(?:e\.g|i\.e)\.)\s|<(?:p|pre|ul)>/i,
  );
  return { ...each, doc: html ? { html: html.replace(/\s+/g, " "), tags: [] } : null };
}

/** The first sentences for what a page's editor can offer of Vaadin, as far as the sources are to be had. */
export async function exportedJavadoc(
  /** The modules whose demos can be edited. */
  modules: readonly { module: string }[],
  /** Undefined without the consent to libraries. */
  holderOf: RepositoryLibraries["holderOf"] | undefined,
  parser: JavaParser,
): Promise<ExportedJavadoc | undefined> {
  if (!holderOf) return undefined;
  for (const { module } of modules) {
    const classes = await summariesFrom((className) => holderOf(module, className), parser);
    // Downloads end in any order, and an export must not depend on that.
    const sorted = Object.entries(classes).sort(([a], [b]) => (a < b ? -1 : 1));
    if (sorted.length > 0) return Object.fromEntries(sorted);
  }
  return undefined;
}

async function summariesFrom(holderOf: HolderOf, parser: JavaParser): Promise<ExportedJavadoc> {
  const offered = new Set(
    LIBRARY.flatMap(({ methods, statics, functional, constants, fields }) => [
      ...Object.keys({ ...methods, ...statics, ...(functional && { [functional]: 0 }) }).flatMap(
        namesIn,
      ),
      ...Object.keys({ ...constants, ...fields }),
    ]),
  );
  const holders = new Map<string, ReturnType<HolderOf>>();
  const read = libraryJavadoc(
    async (name) => (isVaadins(name) ? remembered(holders, name, () => holderOf(name)) : undefined),
    parser,
  );
  const classes: ExportedJavadoc = {};
  const take = async (className: string): Promise<void> => {
    for await (const [name, type] of withSupertypes(className, read)) {
      classes[name] ??= {
        ...summarised(type),
        members: type.members
          .filter((each) => offered.has(each.name) || (!each.parameters && each.doc))
          .map(summarised),
      };
    }
  };
  try {
    await Promise.all(
      LIBRARY.map(({ name }) => name)
        .filter(isVaadins)
        .map(take),
    );
  } catch (error) {
    // A build that cannot be resolved is reported with the demos that need it.
    if (!(error instanceof UserError)) throw error;
  }
  return classes;
}
