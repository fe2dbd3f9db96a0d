import { toFailure } from "../../shared/errors/user-error";
import type { ExportContents, Item } from "../../shared/application/export-contents";
import type { ExportedRepository } from "../../shared/export/export-data";
import { fileName } from "../../shared/files/paths";
import { libraryOf } from "../../shared/maven/library";
import { apiContents } from "./api-contents";
import { leftOut } from "./published-source";

/** Whether a bundle may take in a file of the repository. */
export function mayHold({ draft }: ExportedRepository): (path: string) => boolean {
  const withheld = new Map(draft?.withheld);
  return (path) => !withheld.has(path);
}

/** The last step before a repository goes into a page. It takes out all that only its author may see. */
export function publish(
  exported: ExportedRepository,
  withScripts: boolean,
): { repository: ExportedRepository; contents: ExportContents } {
  const { draft, files, demos, scripts, view } = exported;
  const withheld = new Map(draft?.withheld);
  const used = (draft?.held ?? []).filter(({ needsScripts }) => withScripts || !needsScripts);
  const held = used.filter(({ objection }) => objection === undefined);
  const heldPaths = new Set(held.map(({ path }) => path));
  const refusal = { ok: false, failure: toFailure(leftOut()) } as const;

  const asked = [...(draft?.refused ?? []), ...files.map(([path]) => path)];
  const missing: Item[] = [
    ...used.flatMap(({ path, objection }) =>
      objection && !heldPaths.has(path) ? { name: path, reason: objection } : [],
    ),
    ...exported.addOns.flatMap((addOn) =>
      addOn.leftOut.map((name) => ({ name, reason: "the add-on is too large to go in whole" })),
    ),
    ...asked.flatMap((name) => {
      const reason = withheld.get(name);
      return reason ? { name, reason } : [];
    }),
  ];
  const tabs = new Set(
    view.catalog.groups.flatMap((group) =>
      group.demos.flatMap(({ sources }) => sources.map(({ path }) => path)),
    ),
  );
  const others = files.filter(
    ([name, { ok }]) => ok && !withheld.has(name) && !name.endsWith(".java") && !tabs.has(name),
  );
  const reached = new Set(exported.modules.flatMap(([, { java }]) => Object.keys(java)));
  const previews = demos.flatMap(({ preview, help }) => [preview, help ?? []].flat());
  const keys = [...new Set(previews.flatMap(({ program }) => Object.keys(program.properties)))];
  const bundles = (scripts.bundles ?? []).map(([, bundle]) => bundle);
  return {
    repository: {
      ...exported,
      files: files.map(([name, content]) => [name, withheld.has(name) ? refusal : content]),
      served: held.flatMap(({ served }) => served ?? []),
      draft: null,
    },
    contents: {
      held: [
        ...held
          .filter(({ path }) => !tabs.has(path) && !libraryOf(path))
          .map(({ path, kind, reason }) => ({
            name: path,
            reason:
              kind === "settings"
                ? path.endsWith(".sql")
                  ? "only the names of its tables"
                  : `only the keys that the Java names${keys.length > 0 ? `: ${keys.join(", ")}` : ""}`
                : reason,
          })),
        ...Object.values(exported.licences)
          .flat()
          .map(({ name }) => ({ name, reason: "the reached parts of a Maven library" })),
        ...exported.addOns.flatMap(({ files: own }) =>
          own.flatMap(({ path, stylesheets }) =>
            reached.has(path)
              ? []
              : [
                  { name: path, reason: "it is part of the add-on, which edited demos can use" },
                  ...stylesheets
                    .flatMap(({ parts = [] }) => parts)
                    .filter((part) => !withheld.has(part.path) && !heldPaths.has(part.path))
                    .map((part) => ({ name: part.path, reason: `${fileName(path)} loads it` })),
                ],
          ),
        ),
        ...(exported.javadoc
          ? [{ name: "Vaadin's Javadoc", reason: "its first sentences, which the editor shows" }]
          : []),
        ...(exported.api ? apiContents(exported.api) : []),
        ...others.map(([name]) => ({ name, reason: "the window shows it" })),
        ...bundles.flatMap((bundle) =>
          bundle.files
            .filter((path) => !libraryOf(path))
            .map((name) => ({ name, reason: "a script imports it" })),
        ),
        ...bundles.flatMap((bundle) =>
          bundle.packageNames.map((name) => ({ name, reason: "an npm package" })),
        ),
        ...demos.flatMap(({ id, snapshot }) =>
          snapshot ? { name: `A snapshot of ${id}`, reason: "a picture of the live demo" } : [],
        ),
      ],
      leftOut: missing,
    },
  };
}
