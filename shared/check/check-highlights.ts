import type { Repository } from "../catalog/repository";
import type { Demo, Group } from "../catalog/types";
import { splitTarget } from "../highlight";
import { didYouMean, nearName } from "../near-name";
import { fileName } from "../paths";
import { applyConditionals } from "../pipeline/conditionals";
import { toLines } from "../pipeline/line";
import type { Variables } from "../pipeline/types";
import { errorAt, warningAt, type Problem } from "../problem";
import { fragmentLinks, linkFor } from "../reader/fragment-links";
import type { SourceReader } from "../reader/source-reader";
import type { FragmentLink } from "../views";
import { undefinedVariable, undefinedVariables } from "./check-source";
import { triggersOf, type Trigger } from "./triggers";

interface Variant {
  variables: Variables;
  links: FragmentLink[];
}

/** Matches triggers with fragments. A file may serve several demos, so unused ones are known last. */
export class HighlightCheck {
  private readonly unused = new Map<string, Problem>();
  private readonly used = new Set<string>();

  constructor(
    private readonly repository: Repository,
    private readonly reader: SourceReader,
  ) {}

  async deadTriggers(
    group: Group,
    demo: Demo,
    variableSets: readonly Variables[],
  ): Promise<Problem[]> {
    const triggers = triggersOf(this.repository, group, demo);
    const variants = await Promise.all(
      variableSets.map(async (variables) => ({
        variables,
        links: await fragmentLinks(this.reader, demo, variables),
      })),
    );
    for (const variant of variants) await this.noteUse(demo, variant, triggers);
    if (triggers.length === 0 || !(await this.isKnowable(demo, variableSets[0] ?? {}))) return [];
    return triggers.flatMap((trigger) => this.checkTrigger(trigger, demo, variants));
  }

  unusedFragments(): Problem[] {
    return [...this.unused].filter(([key]) => !this.used.has(key)).map(([, problem]) => problem);
  }

  private async noteUse(
    demo: Demo,
    { variables, links }: Variant,
    triggers: readonly Trigger[],
  ): Promise<void> {
    for (const { id, path } of links) {
      const key = `${path}#${id}`;
      if (triggers.some(({ target }) => target === null || splitTarget(target).id === id))
        this.used.add(key);
      const source = demo.sources.find((each) => each.path === path);
      if (!source || this.unused.has(key)) continue;
      const { blocks } = await this.reader.cleaned({ ...source, variables });
      const line = blocks.find((block) => block.id === id)?.markerLine ?? 1;
      const message = `Nothing highlights the fragment "${id}". Add a SourceCodeViewer.highlightOnHover call for it, or remove its markers.`;
      this.unused.set(key, warningAt({ path, line }, "fragment-unused", message));
    }
  }

  /** Not so where a source is elsewhere or unreadable, or depends on a variable with no value here. */
  private async isKnowable(demo: Demo, variables: Variables): Promise<boolean> {
    for (const source of demo.sources) {
      const text = await this.repository.files.text(source.path).catch(() => null);
      if (
        text === null ||
        undefinedVariable(source.condition ?? "", source.declaredAt, variables).length > 0
      )
        return false;
      if (undefinedVariables(text, source, variables).length > 0) return false;
    }
    return true;
  }

  private checkTrigger(trigger: Trigger, demo: Demo, variants: readonly Variant[]): Problem[] {
    const { target, at } = trigger;
    if (target === null || !trigger.own) return [];
    const lines = toLines(this.repository.java.text(at.path) ?? "", "java");
    const active = variants.filter(({ variables }) =>
      applyConditionals(lines, variables, at.path).lines.some(({ number }) => number === at.line),
    );
    // A call that no version shows is merely hidden from readers, and runs under all of them.
    const applicable = active.length > 0 ? active : variants;
    const failing = applicable.filter(({ links }) => !linkFor(links, target));
    const always = failing.length === variants.length;
    if (failing.length === 0 || (trigger.guarded && !always)) return [];
    const versions = failing.map(({ variables }) => variables.vaadin).join(", ");
    const message = always
      ? describeMiss(
          target,
          demo,
          variants.flatMap(({ links }) => links),
        )
      : `"${target}" highlights nothing under Vaadin ${versions}, where a condition hides its fragment. Move the markers out of the condition, or put this call under the same one.`;
    return [errorAt(at, "highlight-unknown", message)];
  }
}

function describeMiss(target: string, demo: Demo, links: readonly FragmentLink[]): string {
  const { file, id } = splitTarget(target);
  const names = demo.sources.map(({ path }) => fileName(path));
  const wanted = file || names[0];
  if (wanted === undefined)
    return `"${target}" highlights nothing, as this demo shows no source. Add a @DemoSource.`;
  if (!names.includes(wanted)) {
    const near = nearName(wanted, names);
    return `"${target}" highlights nothing, as ${wanted} is not a source of this demo. Add a @DemoSource for it.${didYouMean(near && `${near}#${id}`)}`;
  }
  const nearId = links.some((link) => link.id === id)
    ? id
    : nearName(
        id,
        links.map((link) => link.id),
      );
  const near = links.find((link) => link.id === nearId)?.target;
  return `"${target}" highlights nothing, as ${wanted} shows no fragment "${id}". Mark one with begin-block and end-block.${didYouMean(near)}`;
}
