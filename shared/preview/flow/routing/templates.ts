/** One segment of a route's template: plain text, or `:name`, `:name?` or `:name*`, with a pattern. */
export interface Segment {
  text: string;
  name: string | undefined;
  many: boolean;
  optional: boolean;
}

/** Flow's name for the parameter of a `HasUrlParameter` view. */
export const URL_PARAMETER = "___url_parameter";

/** Whether a value fits a parameter's regular expression. */
export type PatternTest = (pattern: string, value: string) => boolean;

export function splitPath(path: string): string[] {
  return path.split("/").filter(Boolean);
}

export function parse(template: string): Segment[] {
  return (template.match(/(?:\([^)]*\)|[^/])+/g) ?? []).map((segment) => {
    const [, name, mark, pattern = ""] = /^:([^?*(]+)([?*])?(?:\((.*)\))?$/.exec(segment) ?? [];
    return {
      text: name ? pattern : segment,
      name,
      many: mark === "*",
      optional: mark !== undefined,
    };
  });
}

/** The parameters with which a path fits a template, or undefined if it does not. */
export function matchTemplate(
  template: string,
  path: readonly string[],
  test: PatternTest,
): Map<string, string> | undefined {
  const segments = parse(template);
  const failed = new Set<string>();
  const from = (index: number, at: number): [string, string][] | undefined => {
    const segment = segments[index];
    if (!segment) return at === path.length ? [] : undefined;
    if (failed.has(`${index} ${at}`)) return undefined;
    failed.add(`${index} ${at}`);
    const { name, text, many, optional } = segment;
    if (name === undefined) return path[at] === text ? from(index + 1, at + 1) : undefined;
    const taken = path.slice(at, many ? undefined : at + 1);
    const fits = taken.length > 0 && taken.every((value) => text === "" || test(text, value));
    const rest = fits ? from(index + 1, at + taken.length) : undefined;
    if (rest) return [[name, taken.join("/")], ...rest];
    return optional ? from(index + 1, at) : undefined;
  };
  const entries = from(0, 0);
  return entries && new Map(entries);
}

/** The path for some parameters, or undefined if one is missing or has no place. */
export function fillTemplate(
  template: string,
  parameters: ReadonlyMap<string, string>,
  test: PatternTest,
): string | undefined {
  const segments = parse(template);
  if ([...parameters.keys()].some((key) => !segments.some(({ name }) => name === key)))
    return undefined;
  const fits = ({ name = "", text, many }: Segment): boolean => {
    const value = parameters.get(name);
    if (value === undefined || text === "") return true;
    return (many ? splitPath(value) : [value]).every((each) => test(text, each));
  };
  if (!segments.every(fits)) return undefined;
  const parts = segments.map(({ name, text, optional }) =>
    name === undefined ? text : (parameters.get(name) ?? (optional ? "" : undefined)),
  );
  return parts.includes(undefined) ? undefined : parts.filter(Boolean).join("/");
}

/** The names of the parameters that an address must give. */
export function requiredIn(template: string): string[] {
  return parse(template).flatMap(({ name, optional }) => (optional ? [] : (name ?? [])));
}

/** The template's text up to its first parameter. */
export function basePath(template: string): string {
  return template.replace(/(^|\/):.*/, "");
}
