import { createHash } from "node:crypto";
import type { Demo } from "../../shared/catalog/types";
import type { Session } from "./session";

/** Snapshots store this, so the same text must give the same hash in every release. */
export async function fingerprintOf(session: Session, demo: Demo): Promise<string> {
  const hash = createHash("sha256");
  for (const path of new Set([demo.declaredAt, ...demo.sources].map((file) => file.path))) {
    hash.update(`${path}\0${await session.content(path, undefined).catch(() => "")}\0`);
  }
  return hash.digest("hex");
}
