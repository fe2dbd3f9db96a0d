import { readRepository } from "../engine/read-repository";
import { Session } from "../engine/session";
import type { Located } from "../repositories/located";

/** Loads two states of a repository for one piece of work. What they share is parsed once. */
export async function withBothSides<T>(
  sides: { base: Located; head: Located },
  home: string,
  work: (base: Session, head: Session) => Promise<T>,
): Promise<T> {
  const head = new Session(await readRepository(sides.head.source), home);
  try {
    const base = new Session(await readRepository(sides.base.source, head.repository), home);
    return await work(base, head).finally(() => base.close());
  } finally {
    head.close();
  }
}
