import type { Trigger } from "../../../shared/preview/protocol/update";
import { tell } from "./parent";

const OUTLINED = "data-preview-outlined";
const MARKED = "data-preview-marked";
/** How long after the reader's last move an event still counts as theirs. */
const ANSWER_MILLISECONDS = 1500;

const EVENTS = { pointer: ["pointerover", "pointerout"], focus: ["focusin", "focusout"] } as const;

type Means = keyof typeof EVENTS;

export interface Pointable {
  id: number;
  node: Node;
  triggers: readonly Trigger[];
  hasLines: boolean;
}

/** Neither a text nor a grid's column has a box of its own. */
function boxOf(node: Node): Element | null {
  if (!(node instanceof Element)) return node.parentElement;
  return /^vaadin-grid-.*column/.test(node.localName) ? node.closest("vaadin-grid") : node;
}

/** Follows the pointer and the keyboard focus: for triggers, and for inspect mode. */
export class Pointing {
  private inspecting = false;
  private means: Means = "pointer";
  private pointed: Pointable | undefined;
  private outlined: readonly Element[] = [];
  private marked: readonly Element[] = [];
  private usedAt = -Infinity;

  constructor(private readonly find: (target: EventTarget) => Pointable | undefined) {
    for (const means of ["pointer", "focus"] as const) {
      const [enters, leaves] = EVENTS[means];
      const enter = (event: Event): void => {
        this.means = means;
        this.point(event.composedPath());
      };
      window.addEventListener(enters, enter, true);
      window.addEventListener(leaves, (event) => event.relatedTarget ?? this.leave(means), true);
    }
    for (const type of [
      "pointerdown",
      "mousedown",
      "click",
      "dblclick",
      "keydown",
      "input",
      "drop",
    ])
      window.addEventListener(type, (event) => this.use(event), true);
  }

  /** Whether the reader has just used a control, and no trigger has highlighted anything for it. */
  get marks(): boolean {
    return performance.now() - this.usedAt < ANSWER_MILLISECONDS;
  }

  /** In inspect mode the marks stay, so that the pointer can go to the code and scroll it. */
  leave(means: Means): void {
    if (means === this.means && !this.inspecting) this.point([]);
  }

  forget(): void {
    this.pointed = undefined;
    this.usedAt = -Infinity;
    this.outline([]);
  }

  inspect(on: boolean, nodes: readonly Node[] | null): void {
    const switched = on !== this.inspecting;
    this.inspecting = on;
    document.documentElement.toggleAttribute("data-preview-inspecting", on);
    if (!nodes && !switched && this.pointed) return;
    this.pointed = undefined;
    const all = new Set(nodes?.filter((node) => node instanceof Element));
    const outermost = [...all].filter(({ parentElement: parent }) => !parent || !all.has(parent));
    this.outline(outermost);
    outermost[0]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  mark(nodes: readonly Node[]): void {
    for (const element of this.marked) element.removeAttribute(MARKED);
    this.marked = nodes.flatMap((node) => boxOf(node) ?? []);
    for (const element of this.marked) element.setAttribute(MARKED, "");
  }

  private first(path: readonly EventTarget[], on: Trigger["on"] | null): Pointable | undefined {
    return path
      .map(this.find)
      .find((each) => (on ? each?.triggers.some((trigger) => trigger.on === on) : each?.hasLines));
  }

  private point(path: readonly EventTarget[]): void {
    const target = this.first(path, this.inspecting ? null : "hover");
    if (target === this.pointed) return;
    this.pointed = target;
    if (this.inspecting) this.outline(target?.node instanceof Element ? [target.node] : []);
    tell({ kind: "point", by: this.inspecting ? "inspect" : "hover", node: target?.id ?? null });
  }

  private use(event: Event): void {
    if (this.inspecting && event instanceof MouseEvent) {
      event.preventDefault();
      event.stopImmediatePropagation();
      const picked = event.type === "click" && this.first(event.composedPath(), null);
      if (picked) tell({ kind: "point", by: "pick", node: picked.id });
      return;
    }
    if (event.isTrusted) this.usedAt = performance.now();
    const target = event.type === "click" && this.first(event.composedPath(), "click");
    if (!target) return;
    // What the demo itself highlights says more than a listener's lines.
    this.usedAt = -Infinity;
    tell({ kind: "point", by: "click", node: target.id });
  }

  private outline(elements: readonly Element[]): void {
    for (const element of this.outlined) element.removeAttribute(OUTLINED);
    this.outlined = elements.flatMap((element) => boxOf(element) ?? []);
    for (const element of this.outlined) element.setAttribute(OUTLINED, "");
  }
}
