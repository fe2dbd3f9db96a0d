import { BODY, type NodeChange } from "../../../shared/preview/protocol/update";
import type { VaadinMajor } from "../../../shared/scripts/types";
import { Appearance } from "../content/appearance";
import { cardHost } from "../content/card";
import { createElement, skeleton } from "../content/safe-content";
import type { Connectors } from "../contract/connector";
import type { NodeIds } from "../events/json";
import { Outbox } from "../events/outbox";
import { tellProblem } from "../events/parent";
import { describeError } from "../scripts/hook";
import { Drawn, type Surroundings } from "./drawn";
import { keepingFocus, place } from "./place";
import { Templates } from "./templates";

export interface TreeOptions {
  vaadin: VaadinMajor;
  scripts: boolean;
  connectors: Connectors;
  /** Whether an input that is sent now should mark the listeners that it runs. */
  marks: () => boolean;
  /** One of Vaadin's elements is drawn for an add-on's that extends it. */
  onStandIn: (tag: string, ownTag: string) => void;
}

/** The DOM of one demo, by the ids that Java gave its elements. */
export class Tree implements NodeIds {
  readonly outbox: Outbox;
  private readonly byId = new Map<number, Drawn>();
  private readonly byNode = new WeakMap<EventTarget, Drawn>();
  private readonly templates = new Templates((id) => this.node(id));
  private readonly around: Surroundings;

  constructor(private readonly options: TreeOptions) {
    const { vaadin, scripts, connectors, marks } = options;
    const node = (id: number): Node | undefined => this.node(id);
    this.outbox = new Outbox(this, marks);
    this.around = {
      node,
      nearest: (inner) => this.nearest(inner),
      appearance: new Appearance(scripts),
      outbox: this.outbox,
      connectors,
      frame: {
        vaadin,
        scripts,
        node,
        place,
        idOf: (each) => this.find(each)?.id,
        childrenOf: (each) => this.find(each)?.children ?? [],
        virtualChildrenOf: (each) =>
          this.find(each)?.virtualChildren.flatMap(({ id }) => node(id) ?? []) ?? [],
      },
    };
    this.add(BODY, document.body, "UI").connect();
  }

  node(id: number): Node | undefined {
    return this.byId.get(id)?.node;
  }

  find(target: EventTarget): Drawn | undefined {
    return this.byNode.get(target);
  }

  nearest(node: Node): number | undefined {
    let at: Node | null = node;
    while (at && !this.byNode.has(at)) at = at instanceof ShadowRoot ? at.host : at.parentNode;
    return at ? this.find(at)?.id : undefined;
  }

  /** Gives a promise if there are templates whose elements are still to come. */
  apply(changes: readonly NodeChange[], removed: readonly number[]): Promise<void> | null {
    keepingFocus(() => {
      for (const id of removed) this.remove(id);
      const ready = this.templates.holdBack(changes);
      for (const change of ready) this.guarded(change.id, () => this.create(change));
      this.change(ready);
      this.bindTemplates();
    });
    return this.templates.rendering() && this.awaitTemplates();
  }

  dispose(): void {
    this.outbox.close();
    for (const id of [...this.byId.keys()].toReversed()) this.remove(id);
  }

  private async awaitTemplates(): Promise<void> {
    do await this.templates.rendering();
    while (this.bindTemplates());
  }

  private bindTemplates(): boolean {
    const found = this.templates.found();
    for (const { id, element, changes } of found) {
      this.add(id, element, changes[0]?.create?.type ?? "").connect();
      this.change(changes.map(({ card, ...change }) => change));
    }
    if (found.length > 0) this.bindTemplates();
    return found.length > 0;
  }

  private create({ id, create, card }: NodeChange): void {
    if (!create || id === BODY) return;
    const { type, base } = create;
    const tag =
      this.options.scripts || customElements.get(create.tag) ? create.tag : (base ?? create.tag);
    const isStandIn = tag !== create.tag && !card;
    if (isStandIn) this.options.onStandIn(tag, create.tag);
    this.remove(id);
    if (card) this.add(id, cardHost(card), type);
    else if (tag === "#text") this.add(id, new Text(), type);
    else if (tag === "#unknown") this.add(id, skeleton(), type);
    else this.add(id, createElement(tag, this.options.scripts), type).connect();
    if (isStandIn) this.byId.get(id)?.standIn();
  }

  private change(changes: readonly NodeChange[]): void {
    const each = (
      list: readonly NodeChange[],
      work: (drawn: Drawn, change: NodeChange) => void,
    ): void => {
      for (const change of list) {
        const drawn = this.byId.get(change.id);
        if (drawn) this.guarded(change.id, () => work(drawn, change));
      }
    };
    each(changes, (drawn, change) => {
      for (const id of [
        ...(change.children ?? []),
        ...(change.virtualChildren ?? []).map((child) => child.id),
      ]) {
        const child = this.byId.get(id);
        if (child) child.parent = drawn;
      }
      drawn.configure(change);
    });
    // From the inside out, so that an element joins the document with all that it holds.
    const depths = new Map(changes.map(({ id }) => [id, ancestry(this.byId.get(id)).length]));
    const inOrder = changes.toSorted((a, b) => (depths.get(b.id) ?? 0) - (depths.get(a.id) ?? 0));
    each(inOrder, (drawn, change) => drawn.arrange(change));
    const touched = new Set(changes.flatMap(({ id }) => ancestry(this.byId.get(id))));
    for (const drawn of [...touched].toSorted((a, b) => ancestry(b).length - ancestry(a).length))
      this.guarded(drawn.id, () => drawn.changed());
    if (this.options.scripts) each(inOrder, (drawn) => drawn.updated());
  }

  private add(id: number, node: Node, type: string): Drawn {
    const drawn = new Drawn(id, node, type, this.around);
    this.byId.set(id, drawn);
    this.byNode.set(node, drawn);
    return drawn;
  }

  private remove(id: number): void {
    const drawn = this.byId.get(id);
    this.templates.forget(id);
    if (!drawn) return;
    this.guarded(id, () => drawn.dispose());
    this.byId.delete(id);
    this.byNode.delete(drawn.node);
  }

  /** One element that throws leaves the others drawn. */
  private guarded(node: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      tellProblem(describeError(error), { node });
    }
  }
}

/** The element, then those around it. */
function ancestry(drawn: Drawn | undefined): Drawn[] {
  const chain = new Set(drawn ? [drawn] : []);
  for (const { parent } of chain) if (parent) chain.add(parent);
  return [...chain];
}
