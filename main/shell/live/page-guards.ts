import { session, type Session, type WebContents, type WebPreferences } from "electron";
import { mayRequest, sameOrigin } from "../../../shared/live/addresses";
import { bundledPath } from "../../bundled";

/** A partition in memory for one repository's pages, with no permission and no local file. */
export function liveSession(name: string, offline: () => boolean): Session {
  const own = session.fromPartition(`live-${name}`);
  own.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  own.setPermissionCheckHandler(() => false);
  own.setSpellCheckerEnabled(false);
  own.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !mayRequest(url, offline()) }),
  );
  return own;
}

export function livePreferences(own: Session): WebPreferences {
  return {
    session: own,
    preload: bundledPath("preload", "live-page.cjs"),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
    safeDialogs: true,
    // A page loads while it is out of sight.
    backgroundThrottling: false,
  };
}

/** Keeps a page on its server. It may embed other sites, as a browser would let it. */
export function keepToOrigin(
  contents: WebContents,
  base: string,
  onBlocked: (url: string) => void,
): void {
  const guard = (event: Electron.Event<{ url: string; isMainFrame: boolean }>): void => {
    if (!event.isMainFrame || sameOrigin(event.url, base)) return;
    event.preventDefault();
    onBlocked(event.url);
  };
  contents.on("will-frame-navigate", guard).on("will-redirect", guard);
  contents.on("will-prevent-unload", (event) => event.preventDefault());
  contents.setWindowOpenHandler(({ url }) => {
    // A download rejects the load, and leaves the page as it is.
    if (sameOrigin(url, base)) contents.loadURL(url).catch(() => {});
    else onBlocked(url);
    return { action: "deny" };
  });
}
