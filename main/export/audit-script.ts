import { readFileSync } from "node:fs";
import { bundledPath } from "../bundled";
import { hashSource } from "./html";

export interface AuditScript {
  text: string;
  cspSource: string;
}

let script: AuditScript | undefined;

/** axe, which a frame is sent as text and may run because its policy names that text. */
export function auditScript(): AuditScript {
  if (script) return script;
  const text = readFileSync(bundledPath("preview", "axe.js"), "utf8");
  return (script = { text, cspSource: hashSource(text) });
}
