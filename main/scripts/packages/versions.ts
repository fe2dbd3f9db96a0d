import semver from "semver";
import { UserError } from "../../../shared/errors/user-error";

const NAME = /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/i;

export interface Wanted {
  name: string;
  /** A version, a range or a tag. */
  range: string;
}

/** What a dependency asks of the registry. Git addresses, URLs and folders are refused. */
export function wantedFrom(name: string, specifier: string): Wanted {
  const [, aliased = name, range = specifier] =
    /^npm:(@?[^@]+)@?(.*)$/.exec(specifier.trim()) ?? [];
  if (!NAME.test(aliased) || aliased.length > 214) {
    const message = `"${aliased}" is not the name of an npm package. Correct it where it is declared.`;
    throw new UserError("package-name", message);
  }
  if (semver.validRange(range, true) === null && !/^[a-z][\w.-]*$/i.test(range)) {
    const message = `${name} is asked for from a git address, a URL or a folder, and only registry packages are taken. Name a published version.`;
    throw new UserError("package-not-registry", message);
  }
  return { name: aliased, range: range || "*" };
}

/** The versions that fit a range, best first. As for npm, that is `latest` if it fits. */
export function fitting(versions: readonly string[], range: string, latest?: string): string[] {
  const fits = versions.filter(
    (each) => semver.valid(each) === each && semver.satisfies(each, range, true),
  );
  return semver.rsort(fits).sort((a, b) => Number(b === latest) - Number(a === latest));
}

/** The later releases that semver calls compatible with a range, nearest first. */
export function standIns(versions: readonly string[], range: string): string[] {
  const lowest = semver.validRange(range, true) && semver.minVersion(range, true);
  if (!lowest) return [];
  const compatible = fitting(versions, `^${lowest.version}`);
  return compatible.filter((each) => !semver.satisfies(each, range, true)).reverse();
}

export function isOneVersion(range: string): boolean {
  return semver.clean(range, true) !== null;
}
