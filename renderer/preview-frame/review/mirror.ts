import {
  ACTION_TYPES,
  PASSING_TYPES,
  type Action,
} from "../../../shared/preview/messages/review-messages";
import { EchoedPointer } from "./pointer";

export interface Nodes {
  node: (id: number) => Node | undefined;
  nearest: (node: Node) => number | undefined;
}

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Only the reader causes these, while a script can cause a trusted change or scroll. */
const READERS_OWN = ["pointerdown", "keydown", "wheel", "beforeinput"];

/** Tells what the reader does in this frame, and repeats what they did in the one beside it. */
export class Mirror implements EventListenerObject {
  private isSharing = false;
  private follows = false;
  private clickedAt = -1;
  private readonly pointer = new EchoedPointer();

  constructor(
    private readonly nodes: () => Nodes | undefined,
    private readonly tell: (action: Action) => void,
  ) {}

  share(): void {
    if (this.isSharing) return;
    this.isSharing = true;
    for (const type of READERS_OWN)
      window.addEventListener(type, (event) => this.lead(event), true);
    for (const type of ACTION_TYPES) window.addEventListener(type, this, true);
    // A component that answers a repeated click must not take the keyboard or the pointer from the
    // reader's frame.
    const isFollowing = (): boolean => this.follows;
    // oxlint-disable-next-line typescript/unbound-method -- They are called on their element below.
    const { focus, setPointerCapture } = HTMLElement.prototype;
    HTMLElement.prototype.focus = function (options) {
      if (!isFollowing()) focus.call(this, options);
    };
    HTMLElement.prototype.setPointerCapture = function (pointer) {
      if (!isFollowing()) setPointerCapture.call(this, pointer);
    };
  }

  handleEvent(event: Event): void {
    const { type, timeStamp } = event;
    const [first] = event.composedPath();
    const target = first === document ? document.body : first;
    if (!event.isTrusted || !(target instanceof Element)) return;
    if (this.follows && !isPassing(type)) return;
    // Within the frame, the next "mouseover" says as much.
    if (type === "mouseout" && (event as MouseEvent).relatedTarget) return;
    // A click on a label brings one on its box, and that a change, in the other frame as well.
    if (type === "click" && timeStamp === this.clickedAt) return;
    if (type === "click") this.clickedAt = timeStamp;
    if ((type === "input" || type === "change") && !isField(target)) return;
    const node = this.nodes()?.nearest(target);
    const from = node === undefined ? undefined : this.nodes()?.node(node);
    if (node === undefined || !from) return;
    this.tell({
      type: type as Action["type"],
      node,
      steps: stepsTo(target, from),
      ...pointOf(event, target),
      value: isField(target) && (type === "input" || type === "change") ? target.value : null,
      init: initOf(event),
    });
  }

  repeat(action: Action): void {
    const followed = this.follows;
    this.follows = true;
    this.perform(action);
    // The pointer may have come over to this frame since.
    if (isPassing(action.type)) this.follows = followed;
  }

  private perform({ type, node, steps, x, y, value, init }: Action): void {
    const target = steps.reduce(stepDown, this.nodes()?.node(node));
    if (!(target instanceof Element)) return;
    if (type === "scroll") return target.scrollTo(x, y);
    if (value !== null && isField(target)) target.value = value;
    const { left, top, width, height } = target.getBoundingClientRect();
    if (type === "dragstart") this.pointer.transfer = new DataTransfer();
    const options = {
      ...init,
      bubbles: true,
      cancelable: true,
      composed: type !== "change",
      view: window,
      clientX: left + x * width,
      clientY: top + y * height,
      pointerType: "mouse",
      isPrimary: true,
      dataTransfer: this.pointer.transfer,
    };
    target.dispatchEvent(new (eventClassOf(type))(type, options));
    if (type === "mouseover") this.pointer.moveTo(target, options);
    if (type === "mouseout") this.pointer.moveTo(undefined, options);
  }

  private lead(event: Event): void {
    if (!event.isTrusted) return;
    this.follows = false;
    // These two do not leave a shadow root.
    for (const root of event.composedPath().filter((each) => each instanceof ShadowRoot))
      for (const type of ["scroll", "change"]) root.addEventListener(type, this, true);
  }
}

function isPassing(type: string): boolean {
  return PASSING_TYPES.some((each) => each === type);
}

function isField(target: Element): target is Field {
  return target instanceof HTMLInputElement
    ? !["checkbox", "radio", "file"].includes(target.type)
    : target instanceof HTMLTextAreaElement || target instanceof HTMLSelectElement;
}

function eventClassOf(type: Action["type"]): new (type: string, init: object) => Event {
  if (type.startsWith("key")) return KeyboardEvent;
  if (type.startsWith("focus")) return FocusEvent;
  if (type === "input" || type === "change") return Event;
  if (type.startsWith("drag") || type === "drop") return DragEvent;
  return type.startsWith("pointer") ? PointerEvent : MouseEvent;
}

function stepsTo(target: Element, from: Node): Action["steps"] {
  const parent = target.parentNode;
  if (target === from || !parent) return [];
  const inShadow = parent instanceof ShadowRoot;
  const above = inShadow ? parent.host : target.parentElement;
  const tag = target.localName;
  const step = { tag, index: childrenNamed(parent, tag).indexOf(target), inShadow };
  return above ? [...stepsTo(above, from), step] : [];
}

function stepDown(from: Node | undefined, step: Action["steps"][number]): Node | undefined {
  const parent = from instanceof Element && (step.inShadow ? from.shadowRoot : from);
  return parent ? childrenNamed(parent, step.tag)[step.index] : undefined;
}

function childrenNamed(parent: ParentNode, tag: string): Element[] {
  return [...parent.children].filter(({ localName }) => localName === tag);
}

function pointOf(event: Event, target: Element): { x: number; y: number } {
  if (!(event instanceof MouseEvent)) return { x: target.scrollLeft, y: target.scrollTop };
  const { left, top, width, height } = target.getBoundingClientRect();
  return { x: (event.clientX - left) / (width || 1), y: (event.clientY - top) / (height || 1) };
}

function initOf(event: Event): Action["init"] {
  const {
    key = "",
    code = "",
    keyCode = 0,
    button = 0,
    buttons = 0,
    detail = 0,
    ctrlKey = false,
    metaKey = false,
    altKey = false,
    shiftKey = false,
  } = event as Partial<Action["init"]>;
  return { key, code, keyCode, button, buttons, detail, ctrlKey, metaKey, altKey, shiftKey };
}
