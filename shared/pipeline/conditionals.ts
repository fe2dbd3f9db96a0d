import { errorAt, type Problem } from "../errors/problem";
import { CONDITION_FORM, holds, parseCondition, type Condition } from "./condition";
import type { Line } from "./line";
import type { Variables } from "./types";

interface Chain {
  line: number;
  malformed: boolean;
  hasElse: boolean;
}

interface Directive {
  kind: "if" | "elif" | "else" | "endif";
  chain: Chain;
  condition: Condition | null;
}

interface Branch {
  outerActive: boolean;
  taken: boolean;
}

/** Drops directive lines and inactive branches. A malformed chain and a stray directive stay. */
export function applyConditionals(
  lines: readonly Line[],
  variables: Variables,
  path: string,
): { lines: Line[]; problems: Problem[] } {
  const { directives, problems } = readDirectives(lines, path);
  const open: Branch[] = [];
  let active = true;
  const kept = lines.filter((line) => {
    const directive = directives.get(line);
    if (!directive || directive.chain.malformed) return active;
    if (directive.kind === "if") open.push({ outerActive: active, taken: false });
    const branch = directive.kind === "endif" ? open.pop() : open.at(-1);
    if (!branch) return active;
    const chosen = !branch.taken && (!directive.condition || holds(directive.condition, variables));
    branch.taken ||= chosen;
    active = branch.outerActive && (chosen || directive.kind === "endif");
    return false;
  });
  return { lines: kept, problems };
}

/** A pass of its own, since a malformed `#elif` also changes what its `#if` means. */
function readDirectives(
  lines: readonly Line[],
  path: string,
): { directives: Map<Line, Directive>; problems: Problem[] } {
  const directives = new Map<Line, Directive>();
  const problems: Problem[] = [];
  const open: Chain[] = [];
  for (const line of lines) {
    const { kind, argument = "" } = line.markers[0] ?? {};
    if (kind !== "if" && kind !== "elif" && kind !== "else" && kind !== "endif") continue;
    const at = { path, line: line.number };
    if (kind === "if") open.push({ line: line.number, malformed: false, hasElse: false });
    const chain = kind === "endif" ? open.pop() : open.at(-1);
    if (!chain || (chain.hasElse && kind !== "endif")) {
      const message = chain
        ? `This #${kind} comes after its chain's #else. Move or remove it.`
        : `This #${kind} has no #if before it. Add the #if, or remove this line.`;
      problems.push(errorAt(at, "directive-stray", message));
      continue;
    }
    chain.hasElse ||= kind === "else";
    const conditional = kind === "if" || kind === "elif";
    const condition = conditional ? parseCondition(argument) : null;
    if (conditional && !condition) {
      chain.malformed = true;
      const message = `The condition "${argument}" is malformed. ${CONDITION_FORM}`;
      problems.push(errorAt(at, "condition-malformed", message));
    }
    directives.set(line, { kind, chain, condition });
  }
  for (const { line } of open) {
    const message = "This #if is never closed, so it runs to the end of the file. Add an #endif.";
    problems.push(errorAt({ path, line }, "directive-unclosed", message));
  }
  return { directives, problems };
}
