import { toBase64 } from "@exodus/bytes/base64.js";
import { lookup } from "mrmime";

export function mediaTypeOf(path: string): string {
  return lookup(path) ?? (/\.ico$/i.test(path) ? "image/x-icon" : "application/octet-stream");
}

export function dataUrlOf(path: string, bytes: Uint8Array): string {
  return `data:${mediaTypeOf(path)};base64,${toBase64(bytes)}`;
}
