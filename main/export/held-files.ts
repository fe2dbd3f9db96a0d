import { CLASSPATH_ADDRESS } from "../../shared/application/address";
import { applicationOf } from "../../shared/application/application";
import { HOLE } from "../../shared/application/name-pattern";
import { distinctUses, type Use } from "../../shared/application/use";
import { allDemos } from "../../shared/catalog/find-demo";
import type { Repository } from "../../shared/catalog/repository";
import { groupBy } from "../../shared/collections/group-by";
import { toFailure } from "../../shared/errors/user-error";
import type { HeldFile } from "../../shared/export/export-data";
import { allUses } from "../../shared/frontend/all-uses";
import { isIncluded, type PublishedSource } from "./published-source";

const MOST_SERVED_BYTES = 100_000_000;

/** Decides about each file that a repository's demos use, and reads those that the frame may ask for. */
export async function heldFiles(
  repository: Repository,
  source: PublishedSource,
  include: readonly string[],
  catalog = repository.catalog,
): Promise<HeldFile[]> {
  const held: HeldFile[] = [];
  let room = MOST_SERVED_BYTES;
  for (const [module, demos] of groupBy(allDemos(catalog), ({ demo }) => demo.module)) {
    const { webRoot } = await applicationOf(repository, module);
    const uses: Use[] = [];
    for (const demo of demos)
      for (const use of (await allUses(repository, demo)).uses) uses.push(use);
    const asked = (include.length > 0 ? webRoot.matching(HOLE) : [])
      .filter(({ path }) => isIncluded(include, path))
      .map((file): Use => ({ ...file, kind: "served", reason: "--include names it" }));

    for (const { path, kind, name, reason, isGuess, needsScripts } of distinctUses([
      ...uses,
      ...asked,
    ])) {
      const file: HeldFile = {
        path,
        kind,
        reason,
        needsScripts: needsScripts === true || /\.m?js$/.test(path),
      };
      held.push(file);
      const isUnnamed = isGuess && !isIncluded(include, path);
      file.objection =
        source.withheld.get(path) ??
        (isUnnamed ? `${reason}, which may or may not be this` : undefined);
      if (file.objection !== undefined || name === undefined) continue;
      if (kind !== "served" && kind !== "resource") continue;
      try {
        const bytes = await repository.files.bytes(path);
        room -= bytes.length;
        const address = kind === "served" ? name : CLASSPATH_ADDRESS + name;
        if (room < 0) file.objection = `a page serves at most ${MOST_SERVED_BYTES / 1e6} MB`;
        else file.served = { module, address, base64: Buffer.from(bytes).toString("base64") };
      } catch (error) {
        file.objection = toFailure(error).message;
      }
    }
  }
  return held;
}
