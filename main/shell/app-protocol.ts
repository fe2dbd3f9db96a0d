import { protocol, type ProtocolResponse } from "electron";
import { readFileSync } from "node:fs";
import { extensionOf, joinInside } from "../../shared/files/paths";
import { bundledPath } from "../bundled";
import { auditScript } from "../export/audit-script";
import { FRAME_SCRIPTS, framePage } from "../export/frame-page";
import { frameAt, type FrameSpec } from "./frames/frame-address";

export const WINDOW_URL = "app://window/index.html";

/**
 * A sandboxed frame has no origin, so each script is foreign to it. Electron hides the errors of one
 * that was loaded without CORS, and of all that it evaluates. Any page can read a scheme that has
 * CORS, so this one serves the frames' scripts and nothing else.
 */
const FRAME_SCRIPT_SCHEME = "frame-script";

const WINDOW_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; frame-src app:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const PLAYER_POLICY = "default-src 'none'; script-src app://window/player.js 'wasm-unsafe-eval'";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  html: "text/html",
  js: "text/javascript",
  css: "text/css",
};

const NOT_FOUND: ProtocolResponse = { statusCode: 404, data: Buffer.alloc(0) };

/** Must be called before Electron is ready. */
export function declareAppProtocol(): void {
  const privileges = { standard: true, secure: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([
    { scheme: "app", privileges },
    { scheme: FRAME_SCRIPT_SCHEME, privileges: { ...privileges, corsEnabled: true } },
  ]);
}

/** Serves the built window and the preview frame, and nothing else: no page can name a file on disk. */
export function serveAppProtocol(): void {
  serve("app", (url) => {
    const frame = frameAt(url.href);
    if (frame) return found(frameDocument(frame), "text/html", "sandbox allow-scripts");
    const path = joinInside(url.pathname) ?? "";
    const policy = path.endsWith("player.js") ? PLAYER_POLICY : WINDOW_POLICY;
    return url.host === "window" ? builtFile("renderer", path, policy) : NOT_FOUND;
  });
  serve(FRAME_SCRIPT_SCHEME, ({ pathname }) => {
    const file = Object.values(FRAME_SCRIPTS).find((each) => pathname === `/${each}`);
    return file ? builtFile("preview", file, "sandbox") : NOT_FOUND;
  });
}

function serve(scheme: string, responseTo: (url: URL) => ProtocolResponse): void {
  // oxlint-disable-next-line typescript/no-deprecated -- `handle` first loads Node's fetch, which delays the window by a tenth.
  protocol.registerBufferProtocol(scheme, ({ url }, answer) => answer(responseTo(new URL(url))));
}

function found(data: Buffer, mimeType: string, policy: string): ProtocolResponse {
  const headers = { "content-security-policy": policy, "x-content-type-options": "nosniff" };
  return { data, mimeType, charset: "utf-8", headers };
}

function builtFile(folder: string, path: string, policy: string): ProtocolResponse {
  const type = MEDIA_TYPES[extensionOf(path)];
  try {
    return type ? found(readFileSync(bundledPath(folder, path)), type, policy) : NOT_FOUND;
  } catch {
    return NOT_FOUND;
  }
}

function frameDocument({ name, hosts }: FrameSpec): Buffer {
  const script = `${FRAME_SCRIPT_SCHEME}://preview/${FRAME_SCRIPTS[name]}`;
  const element = `<script src="${script}" crossorigin></script>`;
  return Buffer.from(
    framePage(name, { element, cspSource: script }, hosts, [auditScript().cspSource]),
  );
}
