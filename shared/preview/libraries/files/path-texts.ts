// A demo is taken to run on Unix, so a path is a text with `/` between its names.

export function tidied(text: string): string {
  return text.replace(/\/{2,}/g, "/").replace(/(?<=.)\/$/, "");
}

export function isAbsolute(path: string): boolean {
  return path.startsWith("/");
}

/** The empty path has one name, and the root has none. */
export function namesIn(path: string): string[] {
  return path === "" ? [""] : path.split("/").filter(Boolean);
}

export function parentOf(path: string): string | null {
  const cut = path.lastIndexOf("/");
  return cut < 0 || path === "/" ? null : path.slice(0, cut) || "/";
}

export function resolved(base: string, other: string): string {
  return isAbsolute(other) || base === "" ? tidied(other) : tidied(`${base}/${other}`);
}

export function normalised(path: string): string {
  const kept: string[] = [];
  for (const name of namesIn(path).filter((each) => each !== ".")) {
    if (name !== "..") kept.push(name);
    else if ((kept.at(-1) ?? "..") !== "..") kept.pop();
    else if (!isAbsolute(path)) kept.push(name);
  }
  return (isAbsolute(path) ? "/" : "") + kept.join("/");
}

/** The way from one path to another. */
export function relative(from: string, to: string): string {
  const [own = [], other = []] = [from, to].map((each) =>
    normalised(each).split("/").filter(Boolean),
  );
  const differs = own.findIndex((name, index) => name !== other[index]);
  const shared = differs < 0 ? own.length : differs;
  return [...own.slice(shared).fill(".."), ...other.slice(shared)].join("/");
}

export function startsWith(path: string, start: string): boolean {
  return path === start || (start !== "" && path.startsWith(start === "/" ? start : `${start}/`));
}
