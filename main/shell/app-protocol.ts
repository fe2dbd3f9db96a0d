import { protocol, type ProtocolResponse } from "electron";
import { readFileSync } from "node:fs";
import { extensionOf, joinInside } from "../../shared/files/paths";
import type { FrameName } from "../../shared/scripts/frame-name";
import { bundledPath } from "../bundled";
import { FRAME_SCRIPTS, framePage } from "../export/frame-page";
import { frameAt } from "./scripts/frame-address";

export const WINDOW_URL = "app://window/index.html";

const WINDOW_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; frame-src app:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const PLAYER_POLICY = "default-src 'none'; script-src app://window/player.js 'wasm-unsafe-eval'";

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
  const frame = frameAt(url);
  const data = frame
    ? Buffer.from(frameDocument(frame))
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
  return path.endsWith("player.js") ? PLAYER_POLICY : WINDOW_POLICY;
}

function read(folder: string, path: string): Buffer | null {
  if (folder !== "renderer" && folder !== "preview") return null;
  try {
    return readFileSync(bundledPath(folder, path));
  } catch {
    return null;
  }
}

function frameDocument(name: FrameName): string {
  const script = `app://preview/${FRAME_SCRIPTS[name]}`;
  return framePage(name, { element: `<script src="${script}"></script>`, cspSource: script });
}
