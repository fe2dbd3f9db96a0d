import { session, type WebContents } from "electron";
import { FRAME_URL } from "./app-protocol";

/** The window's session gets no permission, no download and no network. */
export function guardSession(): void {
  const own = session.defaultSession;
  own.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  own.setPermissionCheckHandler(() => false);
  own.setSpellCheckerEnabled(false);
  own.on("will-download", (event) => event.preventDefault());
  const urls = ["http://*/*", "https://*/*", "ws://*/*", "wss://*/*", "file:///*"];
  own.webRequest.onBeforeRequest({ urls }, (_details, answer) => answer({ cancel: true }));
}

/** The window never leaves its page, and its one frame only ever loads the preview. */
export function guardNavigation(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: "deny" }));
  contents.on("will-attach-webview", (event) => event.preventDefault());
  contents.on("will-frame-navigate", (event) => {
    if (event.isMainFrame || event.url !== FRAME_URL) event.preventDefault();
  });
}
