import { compare } from "mvncmp";

/** Maven's ranges, and Gradle's and Maven's words for the newest version. */
export function isRange(version: string): boolean {
  return /^[[(\]]|\+$|^(LATEST|RELEASE|latest\.\w+)$/.test(version);
}

export function isInRange(version: string, range: string): boolean {
  if (range.endsWith("+")) return version.startsWith(range.slice(0, -1));
  if (/^(RELEASE|latest\.release)$/.test(range)) return !version.endsWith("-SNAPSHOT");
  if (/^latest/i.test(range)) return true;
  const intervals = range
    .replace(/\s/g, "")
    .matchAll(/([[(\]])([^,[\]()]*)(?:,([^,[\]()]*))?([\])[])/g);
  return [...intervals].some(([, open, low = "", high = low, close]) => {
    const [above, below] = [low ? compare(version, low) : 1, high ? compare(high, version) : 1];
    return (
      (above > 0 || (above === 0 && open === "[")) && (below > 0 || (below === 0 && close === "]"))
    );
  });
}

export function newest(versions: readonly string[]): string | undefined {
  return versions.toSorted(compare).at(-1);
}

/** The releases of a version's major: the next ones first, and then those before it. */
export function nearest(versions: readonly string[], wanted: string): string[] {
  const major = (version: string): string | undefined => /^\d+/.exec(version)?.[0];
  const releases = [...new Set(versions)]
    .filter((each) => each !== wanted && major(each) === major(wanted))
    .filter((each) => !/alpha|beta|rc|snapshot|[.-]m\d/i.test(each))
    .sort(compare);
  const isLater = (each: string): boolean => compare(each, wanted) > 0;
  return [...releases.filter(isLater), ...releases.filter((each) => !isLater(each)).reverse()];
}
