import { simpleName } from "../../shared/java/syntax";
import { didYouMean, nearName } from "../../shared/text/near-name";
import { usageError } from "./parse-command";

/** What `--demo` names: each a class's full name, or its simple name where that is unique. */
export function namedDemos<Demo extends { className: string }>(
  candidates: readonly Demo[],
  names: readonly string[],
): Demo[] {
  return [...new Set(names.flatMap((name) => named(candidates, name)))];
}

function named<Demo extends { className: string }>(
  candidates: readonly Demo[],
  name: string,
): Demo[] {
  const exact = candidates.filter(({ className }) => className === name);
  const found =
    exact.length > 0 ? exact : candidates.filter(({ className }) => simpleName(className) === name);
  const classes = [...new Set(found.map(({ className }) => className))];
  if (classes.length === 1) return found;
  if (classes.length > 1) throw usageError(`--demo ${name} could mean ${classes.join(" or ")}.`);
  const known = candidates.map(({ className }) => simpleName(className));
  throw usageError(`There is no demo ${name}.${didYouMean(nearName(name, known))}`);
}
