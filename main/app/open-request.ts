import { looksLikeAddress } from "../../shared/address/parse-address";
import { redact } from "../../shared/address/redact";
import { demoAtPath } from "../../shared/catalog/find-demo";
import { isLink, parseLink, type LinkedPlace } from "../../shared/places/link";
import type { Place } from "../../shared/places/place";
import { UserError } from "../../shared/errors/user-error";
import type { Opened, OpenRequest, RepositoryView } from "../../shared/contract/views";
import { repositoryId, type Located } from "../repositories/located";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

/** Opens a path, a git address or a `demo-browser://` link, and finds the place that it points at. */
export async function openRequest(
  app: AppState,
  workspace: Workspace,
  request: OpenRequest,
): Promise<Opened> {
  const link = isLink(request.input) ? parseLink(request.input) : null;
  if (link && !request.confirmed && !(await isInLibrary(app, link))) {
    const action = looksLikeAddress(link.repository) ? "clones" : "opens";
    throw new UserError(
      "confirm-clone",
      `This link ${action} ${redact(link.repository)}, which is not in your library.`,
    );
  }
  return app.foreground(async (network) => {
    const options = { ...network, cwd: process.cwd(), ref: link?.ref ?? request.ref };
    const located = await app.repositories.open(link?.repository ?? request.input, options);
    const repository = await workspace.show(located, network.signal, request.encoding);
    const place = link ? linkPlace(repository, link) : focusPlace(repository, located);
    return { repository, place };
  });
}

/** A link's path is only compared: on Windows, merely looking at one can contact another computer. */
async function isInLibrary(
  { library, repositories }: AppState,
  link: LinkedPlace,
): Promise<boolean> {
  if (
    library.entries.some(
      ({ origin }) => origin.kind === "folder" && origin.path === link.repository,
    )
  )
    return true;
  if (!looksLikeAddress(link.repository)) return false;
  return (
    library.find(repositoryId(await repositories.identify(link.repository, process.cwd()))) !==
    undefined
  );
}

function linkPlace({ key, catalog }: RepositoryView, link: LinkedPlace): Place {
  const { file, fragment, line, vaadin, base, side, edit } = link;
  const demoId = link.demoId ?? (file && demoAtPath(catalog, file)?.id) ?? null;
  return { repository: key, demoId, file, fragment, line, vaadin, base, side, edit };
}

function focusPlace({ key, catalog }: RepositoryView, { focus }: Located): Place {
  if (!focus) return { repository: key, demoId: null };
  const demo = demoAtPath(catalog, focus.path);
  const isSource = demo?.sources.some(({ path }) => path === focus.path);
  // A file that is no demo's source gets a tab only when a line in it was asked for.
  const file = isSource || focus.line !== null ? focus.path : undefined;
  return { repository: key, demoId: demo?.id ?? null, file, line: focus.line ?? undefined };
}
