import type { Repository } from "../catalog/repository";
import type { Demo, Group } from "../catalog/types";
import { fileName } from "../files/paths";
import { applyConditionals } from "../pipeline/conditionals";
import { toLines } from "../pipeline/line";
import { splitTarget } from "../pipeline/split-target";
import type { Variables } from "../pipeline/types";
import { errorAt, warningAt, type Problem } from "../errors/problem";
import { fragmentLinks } from "../reader/fragment-links";
import type { SourceReader } from "../reader/source-reader";
import type { FragmentLink } from "../reader/views";
import { undefinedVariable, undefinedVariables } from "./check-source";
import { describeMiss } from "./describe-miss";
import { triggersOf, type Trigger } from "./triggers";

/** A demo under one set of variables. */
interface Variant {
  variables: Variables;
  links: FragmentLink[];
}

/** Matches triggers with fragments. A file may serve several demos, so unused ones are known last. */
export class HighlightCheck {
  private readonly fragments = new Map<string, Problem>();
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
    const variants: Variant[] = [];
    for (const variables of variableSets) {
      const variant = { variables, links: await fragmentLinks(this.reader, demo, variables) };
      await this.noteFragments(demo, variant, triggers);
      variants.push(variant);
    }
    const own = triggers.filter((trigger) => trigger.own);
    if (own.length === 0 || !(await this.isKnowable(demo, variableSets[0] ?? {}))) return [];
    return this.misses(own, demo, variants);
  }

  unusedFragments(): Problem[] {
    return [...this.fragments].filter(([key]) => !this.used.has(key)).map(([, problem]) => problem);
  }

  private async noteFragments(
    demo: Demo,
    { variables, links }: Variant,
    triggers: readonly Trigger[],
  ): Promise<void> {
    const named = new Set(triggers.map(({ target }) => target && splitTarget(target).id));
    const shown = new Set(links.map(({ path, id }) => `${path}#${id}`));
    for (const source of demo.sources.filter((each) => links.some((l) => l.path === each.path))) {
      const { path } = source;
      for (const { id, markerLine } of (await this.reader.cleaned({ ...source, variables }))
        .blocks) {
        const key = `${path}#${id}`;
        // A target that the source does not tell may be any fragment.
        if (named.has(id) || named.has(null)) this.used.add(key);
        if (!shown.has(key) || this.fragments.has(key)) continue;
        const message = `Nothing highlights the fragment "${id}". Add a SourceCodeViewer.highlightOnHover call for it, or remove its markers.`;
        this.fragments.set(key, warningAt({ path, line: markerLine }, "fragment-unused", message));
      }
    }
  }

  /** Not so where a source is elsewhere or unreadable, or depends on a variable with no value here. */
  private async isKnowable(demo: Demo, variables: Variables): Promise<boolean> {
    for (const source of demo.sources) {
      if (source.missing) return false;
      const readable = await this.reader.cleaned({ ...source, variables }).catch(() => null);
      if (!readable) return false;
      const text = await this.repository.files.text(source.path);
      const undefinedOnes = [
        ...undefinedVariable(source.condition ?? "", source.declaredAt, variables),
        ...undefinedVariables(text, source, variables),
      ];
      if (undefinedOnes.length > 0) return false;
    }
    return true;
  }

  private misses(
    triggers: readonly Trigger[],
    demo: Demo,
    variants: readonly Variant[],
  ): Problem[] {
    const { path } = demo.declaredAt;
    const lines = toLines(this.repository.java.text(path) ?? "", "java");
    const views = variants.map(({ variables, links }) => ({
      version: variables.vaadin,
      targets: new Set(links.flatMap((link) => [link.target, `${fileName(link.path)}#${link.id}`])),
      lines: new Set(applyConditionals(lines, variables, path).lines.map(({ number }) => number)),
    }));
    const links = variants.flatMap((variant) => variant.links);
    return triggers.flatMap(({ target, at, guarded }) => {
      if (target === null) return [];
      const active = views.filter((view) => view.lines.has(at.line));
      // A call that no version shows is merely hidden from readers, and runs under all of them.
      const applicable = active.length > 0 ? active : views;
      const wanted = target.replace(/^#/, "");
      const failing = applicable.filter(({ targets }) => !targets.has(wanted));
      const always = !views.some(({ targets }) => targets.has(wanted));
      if (failing.length === 0 || (guarded && !always)) return [];
      const message = always
        ? describeMiss(target, demo, links)
        : `"${target}" highlights nothing under Vaadin ${failing.map(({ version }) => version).join(", ")}, where a condition hides its fragment. Move the markers out of the condition, or put this call under the same one.`;
      return [errorAt(at, "highlight-unknown", message)];
    });
  }
}
