import { parse, type Pattern, type Program } from "acorn";

function namesIn(pattern: Pattern | null): string[] {
  if (pattern?.type === "Identifier") return [pattern.name];
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(namesIn);
  if (pattern?.type === "AssignmentPattern") return namesIn(pattern.left);
  if (pattern?.type === "RestElement") return namesIn(pattern.argument);
  if (pattern?.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((each) => namesIn("value" in each ? each.value : each));
}

/** The names that `eval` would keep to itself. In strict code, those are all that it declares. */
function hiddenNames({ body }: Program): string[] {
  const isStrict = body.some((each) => "directive" in each && each.directive === "use strict");
  return body.flatMap((each) => {
    if (each.type === "VariableDeclaration" && (isStrict || each.kind !== "var"))
      return each.declarations.flatMap(({ id }) => namesIn(id));
    const isHidden =
      each.type === "ClassDeclaration" || (isStrict && each.type === "FunctionDeclaration");
    return isHidden ? each.id.name : [];
  });
}

/** A script's text for `eval`, such that later scripts see its names as they would on a page. */
export function forEval(code: string, url: string): string {
  let names: string[] = [];
  try {
    names = hiddenNames(parse(code, { ecmaVersion: "latest" }));
  } catch {
    // The browser reports the mistake as it runs the text.
  }
  const shared = [...new Set(names)].map(
    (name) =>
      `Reflect.defineProperty(globalThis, "${name}", { configurable: true, get: () => ${name}, set: ($value) => { ${name} = $value; } });`,
  );
  return `${code}\n;${shared.join("")}\n//# sourceURL=${url.replace(/^(data|blob):.*/s, "script")}`;
}
