import type { Repository } from "../../shared/catalog/repository";
import type { Problem } from "../../shared/errors/problem";
import type { Licence } from "../../shared/scripts/types";
import type { LibraryAccess } from "./access";
import { openLibraries, type LibraryOptions } from "./open-libraries";
import type { RepositoryLibraries } from "./repository-libraries";

export interface ExportedLibraries {
  /** For a module's previews. */
  mounted: (module: string) => Repository;
  /** For what goes over all modules: their scripts and their served files. */
  whole: Repository;
  /** By the demo's id. They go into the page. */
  licences: Record<string, Licence[]>;
  /** These name hosts and private libraries, so only the export's author is told. */
  problems: Problem[];
  holderOf?: RepositoryLibraries["holderOf"];
}

/** The libraries that an export may hold. Without consent there are none. */
export async function exportedLibraries(
  repository: Repository,
  access: LibraryAccess | undefined,
  options: Required<Omit<LibraryOptions, "env">>,
): Promise<ExportedLibraries> {
  if (!access) return { mounted: () => repository, whole: repository, licences: {}, problems: [] };
  const libraries = openLibraries(repository, access, options);
  const problems = await libraries.reachAll();
  return {
    mounted: (module) => libraries.mounted(module),
    whole: libraries.mountedWhole(),
    licences: await libraries.licences(),
    problems,
    holderOf: (module, className) => libraries.holderOf(module, className),
  };
}
