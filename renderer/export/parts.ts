import { remembered } from "../../shared/collections/remembered";
import { UserError } from "../../shared/errors/user-error";
import { partId, type PartName, type ScriptPart } from "../../shared/export/page-parts";

const started = new Map<ScriptPart, Promise<void>>();

export function hasPart(name: PartName): boolean {
  return document.getElementById(partId(name)) !== null;
}

export async function readPart(name: PartName): Promise<string> {
  const element = document.getElementById(partId(name));
  if (!element) throw new UserError("not-exported", `This export has no part "${name}".`);
  const text = atob(element.textContent);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).text();
}

/** Runs a part as a script of the page, once. */
export function runPart(name: ScriptPart): Promise<void> {
  return remembered(started, name, async () => {
    const text = await readPart(name);
    document.head.append(Object.assign(document.createElement("script"), { text }));
  });
}
