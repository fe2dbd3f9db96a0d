import { protocol, type ProtocolResponse } from "electron";
import { readFileSync } from "node:fs";
import { extensionOf, joinInside } from "../../shared/files/paths";
import { bundledPath } from "../bundled";
import { htmlDocument, offlinePolicy } from "../export/html";

export const WINDOW_URL = "app://window/index.html";
export const FRAME_URL = "app://preview/index.html";
const FRAME_SCRIPT = "app://preview/frame.js";

const WINDOW_POLICY = `default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; frame-src ${FRAME_URL}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;

const PLAYER_POLICY = "default-src 'none'; script-src 'wasm-unsafe-eval'";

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
  // oxlint-disable-next-line typescript/no-deprecated -- `handle` first loads Node's fetch, which delays the window by a tenth.
  protocol.registerBufferProtocol("app", ({ url }, answer) => answer(responseTo(url)));
}

function responseTo(url: string): ProtocolResponse {
  const { host, pathname } = new URL(url);
  const path = joinInside(pathname) ?? "";
  const type = MEDIA_TYPES[extensionOf(path)];
  const data =
    url === FRAME_URL
      ? Buffer.from(frameDocument())
      : read(host === "window" ? "renderer" : host, path);
  if (!type || data === null) return { statusCode: 404, data: Buffer.alloc(0) };
  return {
    data,
    mimeType: type,
    charset: "utf-8",
    headers: {
      "content-security-policy": policyFor(host, path),
      "x-content-type-options": "nosniff",
    },
  };
}

function policyFor(host: string, path: string): string {
  if (host !== "window") return "sandbox allow-scripts";
  return path === "player.js" ? PLAYER_POLICY : WINDOW_POLICY;
}

function read(folder: string, path: string): Buffer | null {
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
