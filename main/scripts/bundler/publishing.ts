import picomatch from "picomatch";
import { UserError } from "../../../shared/errors/user-error";
import type { Obtained, Packages } from "../packages/packages";
import { licenceName, licenceTexts } from "./licences";

/** What a bundle that goes into an export may hold. */
export interface Publishing {
  /** Packages that it holds although they are not public: names, or patterns such as `@acme/*`. */
  include: string[];
  /** Files of the repository that it must not hold. */
  withheld: string[];
}

async function objectionTo(stored: Obtained, packages: Packages): Promise<string | undefined> {
  const { manifest } = stored;
  if (manifest.private) return "it is marked private";
  const isPublic = await packages.isPublic(stored);
  if (isPublic === false) return "the registry does not give it to someone with no login";
  if (/^unlicen[sc]ed$/i.test(manifest.license ?? "")) return "it is marked UNLICENSED";
  if (!licenceName(manifest) && licenceTexts(stored).length === 0) return "it has no licence";
  return isPublic
    ? undefined
    : "it may have come with a login, and the registry cannot be asked now";
}

export async function requirePublishable(
  stored: Obtained,
  { include }: Publishing,
  packages: Packages,
): Promise<void> {
  const { name, version } = stored;
  if (include.some((pattern) => pattern && picomatch.isMatch(name, pattern))) return;
  const objection = await objectionTo(stored, packages);
  if (objection === undefined) return;
  throw new UserError(
    "package-left-out",
    `The package ${name} ${version} is left out of the export, as ${objection}. To publish it, export with --include ${name}.`,
  );
}

export function fileLeftOut(path: string): UserError {
  return new UserError(
    "file-left-out",
    `${path} is left out of the export, as it is hidden or git ignores it. To publish it, export with --include ${path}.`,
  );
}
