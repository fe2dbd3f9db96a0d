import type { PreviewNode } from "../../shared/preview/types";
import type { Location } from "../../shared/errors/problem";
import type { Drawing } from "./drawing";
import { tell } from "./parent";

const OUTLINED = "data-preview-outlined";

const EVENTS = { pointer: ["pointerover", "pointerout"], focus: ["focusin", "focusout"] } as const;

type Means = keyof typeof EVENTS;

function hoverTarget({ triggers }: PreviewNode): string | null | undefined {
  return triggers?.findLast(({ on }) => on === "hover")?.target;
}

function isShapedBy({ lines = [] }: PreviewNode, { path, line }: Location): boolean {
  return lines.some(
    (file) => file.path === path && file.ranges.some(({ from, to }) => from <= line && line <= to),
  );
}

/** The outermost of the elements that a line creates or configures. */
function elementsAt({ nodes }: Drawing, line: Location): Element[] {
  const shaped = new Set(
    [...nodes].flatMap(([element, node]) =>
      element instanceof Element && isShapedBy(node, line) ? element : [],
    ),
  );
  return [...shaped].filter(({ parentElement }) => !parentElement || !shaped.has(parentElement));
}

/** Follows the pointer and the keyboard focus: for hover triggers, and for inspect mode. */
export class Pointing {
  private drawing: Drawing | undefined;
  private inspecting = false;
  private means: Means = "pointer";
  private pointed: EventTarget | undefined;

  constructor() {
    for (const means of ["pointer", "focus"] as const) {
      const [enters, leaves] = EVENTS[means];
      const enter = (event: Event): void => {
        this.means = means;
        this.point(event.composedPath());
      };
      window.addEventListener(enters, enter, true);
      window.addEventListener(leaves, (event) => event.relatedTarget ?? this.leave(means), true);
    }
    for (const type of ["pointerdown", "mousedown", "click", "dblclick"]) {
      window.addEventListener(type, (event) => this.swallow(event), true);
    }
  }

  /** In inspect mode the marks stay, so that the pointer can go to the code and scroll it. */
  leave(means: Means): void {
    if (means === this.means && !this.inspecting) this.point([]);
  }

  follow(drawing: Drawing): void {
    this.drawing = drawing;
    this.pointed = undefined;
  }

  inspect(on: boolean, line: Location | null): void {
    const switched = on !== this.inspecting;
    this.inspecting = on;
    document.documentElement.toggleAttribute("data-preview-inspecting", on);
    if (!line && !switched && this.pointed) return;
    this.pointed = undefined;
    const elements = line && this.drawing ? elementsAt(this.drawing, line) : [];
    this.outline(elements);
    elements[0]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  private point(path: readonly EventTarget[]): void {
    const nodes = this.drawing?.nodes;
    const target = path.find((each) => {
      const node = nodes?.get(each);
      return node && (this.inspecting ? node.lines : hoverTarget(node) !== undefined);
    });
    if (target === this.pointed) return;
    this.pointed = target;
    const node = target && nodes?.get(target);
    if (this.inspecting) this.outline(target instanceof Element ? [target] : []);
    tell({
      kind: "highlight",
      target: (node && (this.inspecting ? node.lines?.[0] : hoverTarget(node))) ?? null,
    });
  }

  private swallow(event: Event): void {
    if (!this.inspecting) return;
    event.preventDefault();
    event.stopPropagation();
  }

  private outline(elements: readonly Element[]): void {
    for (const element of document.querySelectorAll(`[${OUTLINED}]`))
      element.removeAttribute(OUTLINED);
    // A grid's column has no box of its own.
    for (const element of elements) {
      const boxed = element.localName.startsWith("vaadin-grid-")
        ? element.closest("vaadin-grid")
        : element;
      boxed?.setAttribute(OUTLINED, "");
    }
  }
}
