import { app, clipboard, dialog, nativeTheme, session, shell, type BrowserWindow } from "electron";
import * as path from "node:path";
import type { Handlers, InputOf } from "../../shared/contract/contract";
import { linkedPlace, toLink } from "../../shared/places/link";
import { UserError } from "../../shared/errors/user-error";
import { webLink } from "../../shared/address/web-link";
import type { AppState } from "../app/app-state";
import { examplePath } from "../app/example";
import type { Maven } from "../app/maven-handlers";
import { openRequest } from "../app/open-request";
import { windowExport } from "../app/window-export";
import type { Workspace } from "../app/workspace";
import { FolderSource } from "../files/folder-source";
import { readFailure } from "../files/regular-file";
import { RemoteSources } from "../repositories/remote-sources";
import { thisMachine } from "../tools/machine";
import { openInEditor } from "../tools/open-in-editor";
import type { Scripts } from "./scripts/create-scripts";

export type DesktopCall =
  | "settings.change"
  | "source.fetch"
  | "library.relocate"
  | "library.export"
  | "export.contents"
  | Extract<keyof Handlers, `system.${string}`>;

/** The calls that need Electron: dialogs, the clipboard, other programs. */
export function desktopHandlers(
  state: AppState,
  workspace: Workspace,
  window: BrowserWindow,
  scripts: Pick<Scripts, "bundling">,
  maven: Maven,
): Handlers<DesktopCall> {
  const { library, settings, home } = state;
  const exporting = { state, workspace, maven, bundling: scripts.bundling };

  const chooseFolder = async (title: string): Promise<string | null> => {
    const latest = library.entries
      .toSorted((a, b) => b.openedAt - a.openedAt)
      .find(({ origin }) => origin.kind === "folder")?.origin;
    const defaultPath = latest?.kind === "folder" ? path.dirname(latest.path) : app.getPath("home");
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath,
      properties: ["openDirectory"],
    });
    return filePaths[0] ?? null;
  };

  const fileOnDisk = async (input: InputOf<"system.showInFolder">): Promise<string> => {
    const { source } = await workspace.locate(input.repository);
    if (source.kind !== "folder") {
      throw new UserError(
        "not-on-disk",
        "This file is read from git and is not on disk. Open a working tree to edit it.",
      );
    }
    try {
      return new FolderSource(source.root).realPath(input.path);
    } catch (error) {
      throw readFailure(input.path, error);
    }
  };

  return {
    "settings.change": (change) => {
      if (change.offline === false) state.forcedOffline = false;
      const given = Object.entries(change).filter(([, value]) => value !== undefined);
      void settings.set({ ...settings.value, ...Object.fromEntries(given) });
      if (change.theme) nativeTheme.themeSource = change.theme;
      return state.currentSettings();
    },
    "source.fetch": ({ url }) =>
      state.foreground((network) => {
        // Chromium's stack follows the system's proxy. The window's own session has no network.
        const own = session.fromPartition("remote-sources");
        const fetch: typeof globalThis.fetch = (input, init) =>
          own.fetch(input instanceof URL ? input.href : input, init);
        return new RemoteSources(home).fetch(url, {
          ...network,
          rewrites: settings.value.urlRewrites,
          fetch,
        });
      }),
    "library.relocate": async ({ id }) => {
      const { name, pinned, variables } = library.require(id);
      const input = await chooseFolder(`Locate ${name}`);
      if (input === null) return null;
      const opened = await openRequest(state, workspace, { input });
      library.change(opened.repository.key.id, { pinned, variables });
      await state.reviews.move(id, opened.repository.key.id);
      await state.drafts.move(id, opened.repository.key.id);
      if (opened.repository.key.id !== id) library.remove(id);
      return opened;
    },
    "export.contents": async (request) => {
      const { assembleExport } = await import("../export/write-export");
      const signal = new AbortController().signal;
      const quietly = { offline: state.currentSettings().offline, signal, onProgress() {} };
      const { job, problems } = await windowExport(exporting, request, quietly);
      const { held, leftOut } = (await assembleExport(job)).contents;
      const failed = problems.map(({ path: name, message: reason }) => ({ name, reason }));
      return { held, leftOut: [...leftOut, ...failed] };
    },
    "library.export": async (request) => {
      const { repositories, base } = request;
      const name =
        repositories.length === 1
          ? `${library.require(repositories[0]?.id ?? "").name}-${base ? "review" : "demos"}`
          : "demos";
      const { filePath: file } = await dialog.showSaveDialog(window, {
        defaultPath: path.join(app.getPath("documents"), `${name}.html`),
        filters: [{ name: "Web page", extensions: ["html"] }],
      });
      if (!file) return null;
      const { writeExport } = await import("../export/write-export");
      await state.foreground(async (network) => {
        const { job, problems } = await windowExport(exporting, request, network);
        await writeExport({ ...job, file });
        if (problems[0]) state.notify(`A part of the export will not work. ${problems[0].message}`);
      });
      return file;
    },
    "system.chooseFolder": () => chooseFolder("Open an add-on's folder"),
    "system.examplePath": () => examplePath(home),
    "system.copy": ({ text }) => clipboard.writeText(text),
    "system.copyLink": (within) => {
      const { origin, variables } = library.require(within.repository.id);
      const place = { ...within, vaadin: variables.vaadin };
      return clipboard.writeText(
        toLink(linkedPlace(place, origin.kind === "clone" ? origin.url : origin.path)),
      );
    },
    "system.openLink": ({ url }) => shell.openExternal(webLink(url)),
    "system.openInEditor": async (input) =>
      openInEditor(settings.value.editor, await fileOnDisk(input), input.line, {
        machine: thisMachine(),
        handles: (url) => app.getApplicationNameForProtocol(url) !== "",
        openLink: (url) => shell.openExternal(url),
      }),
    "system.showInFolder": async (input) => shell.showItemInFolder(await fileOnDisk(input)),
  };
}
