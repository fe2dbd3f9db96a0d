import type { Handlers } from "../../shared/contract/contract";
import { UserError } from "../../shared/errors/user-error";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { bundleFor, type ExportedScripts } from "../../shared/scripts/exported-scripts";

function held<T>(found: T | undefined, what: string): T {
  if (found === undefined)
    throw new UserError("not-exported", `${what} is not part of this export.`);
  return found;
}

/** Whoever made the export has agreed to its scripts, or has left them out. */
export function scriptHandlers(
  scriptsOf: (key: RepositoryKey) => ExportedScripts,
): Handlers<"scripts.offer" | "scripts.bundle"> {
  return {
    "scripts.offer": ({ repository, demoId }) => {
      const { demos, bundles } = scriptsOf(repository);
      const scripts = held(demos[demoId], demoId);
      const bundled = bundles?.some(([module]) => module === scripts.module) === true;
      return {
        ...scripts,
        consent: bundled ? "included" : "unavailable",
        packages: [],
        warning: null,
      };
    },
    "scripts.bundle": ({ repository, module, vaadin, known }) => {
      const bundle = held(bundleFor(scriptsOf(repository), module, vaadin), "This demo's script");
      return bundle.id === known ? null : bundle;
    },
  };
}
