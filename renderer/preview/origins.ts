import type { Location } from "../../shared/errors/problem";
import type { FileLines, HighlightTarget } from "../../shared/places/highlight";
import type { Changes } from "../../shared/preview/messages/frame-messages";
import type { NodeChange, Trigger } from "../../shared/preview/protocol/update";

const PLAIN = /^(div|span|#unknown|vaadin-\w+-layout)$/;

type Origin = Pick<NodeChange, "create" | "lines" | "triggers" | "card" | "text" | "children"> & {
  label?: string;
};

export interface Picked extends Location {
  type: string;
  label: string;
}

export function linesAt({ path, line }: Location): FileLines {
  return { path, ranges: [{ from: line, to: line }] };
}

export function startOf({ path, ranges }: FileLines): Location {
  return { path, line: ranges[0]?.from ?? 1 };
}

/** Where a demo's elements and calls come from. The frame names only ids, which this resolves. */
export class Origins {
  private readonly nodes = new Map<number, Origin>();
  private readonly calls: (Location | null)[] = [];
  private hasContent = false;

  /** Whether the demo has only ever had one empty container. */
  get empty(): boolean {
    return !this.hasContent && this.nodes.size <= 2;
  }

  take({ nodes, removed, calls }: Changes): void {
    for (const id of removed) this.nodes.delete(id);
    for (const { id, attributes, properties, style, listeners, ...change } of nodes) {
      const label = properties?.label ?? attributes?.["aria-label"];
      const before = change.create ? undefined : this.nodes.get(id);
      this.nodes.set(id, { ...before, ...change, ...(typeof label === "string" && { label }) });
      this.hasContent ||= Boolean(change.card ?? properties?.innerHTML);
      this.hasContent ||= !PLAIN.test(change.create?.tag ?? "div");
    }
    for (const { from } of calls) this.calls.push(from);
    this.hasContent ||= calls.length > 0;
  }

  /** Undefined if the element has no such trigger. */
  target(id: number, on: Trigger["on"]): HighlightTarget | undefined {
    return this.nodes.get(id)?.triggers?.findLast((trigger) => trigger.on === on)?.target;
  }

  lines(id: number): FileLines | undefined {
    return this.nodes.get(id)?.lines?.[0];
  }

  isCard(id: number): boolean {
    return Boolean(this.nodes.get(id)?.card);
  }

  cardSource(id: number): Location | undefined {
    return this.nodes.get(id)?.card?.source ?? undefined;
  }

  call(number: number): Location | undefined {
    return this.calls[number] ?? undefined;
  }

  picked(id: number): Picked | undefined {
    const [node, lines] = [this.nodes.get(id), this.lines(id)];
    const label = node?.label ?? this.textOf(id, 3).slice(0, 60);
    return lines && { ...startOf(lines), type: node?.create?.type ?? "", label };
  }

  /** The elements that a line creates or configures. */
  shapedBy({ path, line }: Location): number[] {
    const holds = (file: FileLines): boolean =>
      file.path === path && file.ranges.some(({ from, to }) => from <= line && line <= to);
    return [...this.nodes].flatMap(([id, { lines }]) => (lines?.some(holds) ? id : []));
  }

  private textOf(id: number, depth: number): string {
    const { text, children = [] } = this.nodes.get(id) ?? {};
    const inner = depth === 0 ? [] : children.slice(0, 5);
    return (
      text ??
      inner
        .map((child) => this.textOf(child, depth - 1))
        .join(" ")
        .trim()
    );
  }
}
