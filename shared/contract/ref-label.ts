import { shortRef } from "../review/comparison";
import type { RepositoryView } from "./views";

export function refLabel({ origin, key, refName, webRef }: RepositoryView): string {
  // An export names no origin. Only a working tree has no ref on the web.
  if (origin ? origin.kind === "folder" && key.ref === null : webRef === null)
    return "working tree";
  return shortRef(refName ?? key.ref ?? "");
}
