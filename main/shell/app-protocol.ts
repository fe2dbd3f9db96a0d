import { protocol } from "electron";
import { readFileSync } from "node:fs";
import { extensionOf, joinInside } from "../../shared/paths";
import { bundledPath } from "../bundled";
import { htmlDocument, offlinePolicy } from "../export/html";

export const WINDOW_URL = "app://window/index.html";
export const FRAME_URL = "app://preview/index.html";
const FRAME_SCRIPT = "app://preview/frame.js";

const WINDOW_POLICY = `default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; frame-src ${FRAME_URL}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  html: "text/html",
  js: "text/javascript",
  css: "text/css",
};

/** Must be called before Electron is ready. */
export function declareAppProtocol(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: "app", privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/** Serves the built window and the preview frame, and nothing else: no page can name a file on disk. */
export function serveAppProtocol(): void {
  protocol.handle("app", ({ url }) => {
    const { host, pathname } = new URL(url);
    const path = joinInside(pathname) ?? "";
    const type = MEDIA_TYPES[extensionOf(path)];
    const body =
      url === FRAME_URL ? frameDocument() : read(host === "window" ? "renderer" : host, path);
    if (!type || body === null) return new Response(null, { status: 404 });
    const policy = host === "window" ? WINDOW_POLICY : "sandbox allow-scripts";
    return new Response(body, {
      headers: {
        "content-type": `${type}; charset=utf-8`,
        "content-security-policy": policy,
        "x-content-type-options": "nosniff",
      },
    });
  });
}

function read(folder: string, path: string): Uint8Array<ArrayBuffer> | null {
  if (folder !== "renderer" && folder !== "preview") return null;
  try {
    return readFileSync(bundledPath(folder, path));
  } catch {
    return null;
  }
}

function frameDocument(): string {
  return htmlDocument({
    title: "Preview",
    policy: offlinePolicy([FRAME_SCRIPT]),
    body: `<script src="${FRAME_SCRIPT}"></script>`,
  });
}
