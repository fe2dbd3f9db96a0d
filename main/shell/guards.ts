import { session, type WebContents } from "electron";
import { frameAt, mayRequest } from "./frames/frame-address";

/** The window's session gets no permission and no download, and of the network only a frame's hosts. */
export function guardSession(): void {
  const own = session.defaultSession;
  own.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  own.setPermissionCheckHandler(() => false);
  own.setSpellCheckerEnabled(false);
  own.on("will-download", (event) => event.preventDefault());
  const urls = ["http://*/*", "https://*/*", "ws://*/*", "wss://*/*", "file:///*"];
  own.webRequest.onBeforeRequest({ urls }, ({ frame, url, resourceType }, answer) =>
    answer({ cancel: !mayRequest(frame?.url ?? "", url, resourceType) }),
  );
}

/** The window never leaves its page, and only it can send a frame anywhere: to a preview. */
export function guardNavigation(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: "deny" }));
  contents.setWebRTCIPHandlingPolicy("disable_non_proxied_udp");
  contents.on("will-attach-webview", (event) => event.preventDefault());
  contents.on("will-frame-navigate", (event) => {
    const byWindow = event.initiator === contents.mainFrame;
    if (event.isMainFrame || !byWindow || !frameAt(event.url)) event.preventDefault();
  });
}
