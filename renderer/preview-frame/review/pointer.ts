function lineageOf(element: Element | null | undefined): Element[] {
  if (!element) return [];
  const { assignedSlot, parentNode, parentElement } = element;
  const host = parentNode instanceof ShadowRoot ? parentNode.host : parentElement;
  return [element, ...lineageOf(assignedSlot ?? host)];
}

/** Stands for the reader's pointer in a frame that repeats what they do in another. */
export class EchoedPointer {
  /** What the drag under way carries. */
  transfer = new DataTransfer();
  private over: Element[] = [];

  /** A browser sends these two events to each element whose edge the pointer crosses. */
  moveTo(target: Element | undefined, options: MouseEventInit): void {
    const [before, now] = [this.over, lineageOf(target)];
    this.over = now;
    const cross = (type: string, element: Element, relatedTarget: Element | undefined): void =>
      void element.dispatchEvent(
        new MouseEvent(type, { ...options, relatedTarget, bubbles: false, composed: false }),
      );
    for (const each of before) if (!now.includes(each)) cross("mouseleave", each, target);
    for (const each of now.toReversed())
      if (!before.includes(each)) cross("mouseenter", each, before[0]);
  }
}
