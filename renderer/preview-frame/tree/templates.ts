import type { NodeChange } from "../../../shared/preview/protocol/update";

/** A template that has not rendered by then is not on show, and calls need not wait for it. */
const RENDER_MILLISECONDS = 300;

interface Waiting {
  template: number;
  domId: string;
  changes: NodeChange[];
}

/** The elements that Java binds with `@Id`. Their changes wait until the template has made them. */
export class Templates {
  private readonly waiting = new Map<number, Waiting>();

  constructor(private readonly nodeOf: (id: number) => Node | undefined) {}

  /** Keeps the changes of the elements that are still to be found, and gives the others. */
  holdBack(changes: readonly NodeChange[]): NodeChange[] {
    for (const { id: template, virtualChildren = [] } of changes) {
      for (const { id, inTemplate: domId } of virtualChildren) {
        if (domId !== undefined && !this.nodeOf(id) && !this.waiting.has(id))
          this.waiting.set(id, { template, domId, changes: [] });
      }
    }
    return changes.filter(
      (change) => this.waiting.get(change.id)?.changes.push(change) === undefined,
    );
  }

  forget(id: number): void {
    this.waiting.delete(id);
  }

  /** Takes the elements that have appeared. */
  found(): { id: number; element: Element; changes: NodeChange[] }[] {
    return [...this.waiting].flatMap(([id, { template, domId, changes }]) => {
      const host = this.nodeOf(template);
      const root = host instanceof Element ? (host.shadowRoot ?? host) : undefined;
      const element = root?.querySelector(`#${CSS.escape(domId)}`);
      if (!element) return [];
      this.waiting.delete(id);
      return { id, element, changes };
    });
  }

  /** Resolves when the templates that are waited for have rendered. Null if there are none. */
  rendering(): Promise<unknown> | null {
    const renders = [...this.waiting.values()]
      .map(({ template }) => this.nodeOf(template))
      .flatMap((host) =>
        host?.isConnected && "updateComplete" in host ? [host.updateComplete] : [],
      );
    if (renders.length === 0) return null;
    const patience = new Promise((resolve) => setTimeout(resolve, RENDER_MILLISECONDS));
    return Promise.race([Promise.allSettled(renders), patience]);
  }
}
