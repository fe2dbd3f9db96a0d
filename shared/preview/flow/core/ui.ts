import type { Machine } from "../../language/values/machine";
import type { Value } from "../../language/values/value";
import { Element } from "../dom/element";
import { Component } from "./component";
import { UI } from "./names";

/** The run's one `UI`. Its element is the first to be made, and so has the id `BODY`. */
export class Ui extends Component {
  /** The modal overlays that are open, the topmost last. Shortcuts outside that one are off. */
  modals: Element[] = [];
  locale: Value = null;
  /** The component that the reader is dragging. */
  dragged: Component | null = null;
  /** The first object of the view's class, from the start of its constructor on. */
  firstView: Component | undefined;

  constructor(machine: Machine) {
    super(machine);
    this.className = UI;
    this.bind(new Element(machine, "body"));
    this.element.attached = true;
  }

  /** No line of the demo makes the UI. */
  override noticeCall(): void {}

  setModal(element: Element, modal: boolean): void {
    this.modals = this.modals.filter((each) => each !== element && each.attached);
    if (modal) this.modals.push(element);
  }

  /** Whether a modal overlay covers an element. */
  isInert(element: Element): boolean {
    const top = this.modals.findLast(({ attached }) => attached);
    if (!top || element.lineage().includes(top)) return false;
    // What is opened from a modal overlay comes after it in the body.
    const [{ children }, outermost] = [this.element, (of: Element) => of.lineage().at(-2) ?? of];
    return children.indexOf(outermost(element)) <= children.indexOf(outermost(top));
  }
}

const makeUi = (machine: Machine): Ui => new Ui(machine);

export function uiOf(machine: Machine): Ui {
  return machine.state(makeUi);
}

export function localeOf(machine: Machine): Value {
  return uiOf(machine).locale ?? machine.invokeStatic("java.util.Locale", "getDefault");
}

/** The attached element with this id. */
export function attachedElement(machine: Machine, id: number): Element | undefined {
  const node = uiOf(machine).element.tree.attached.get(id);
  return node instanceof Element ? node : undefined;
}
