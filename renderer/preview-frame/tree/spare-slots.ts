/**
 * For one of Vaadin's elements that is drawn in place of an add-on's. A child that is meant for a
 * slot of the add-on's script would not be shown, so it gets that slot beside the unnamed one.
 */
export class SpareSlots {
  /** An element has no slots until it joins the document, as a dialog's content does late. */
  private readonly shown = new ResizeObserver(() => this.offer());

  constructor(
    private readonly host: Element,
    private readonly children: () => readonly Node[],
  ) {
    this.shown.observe(host);
  }

  offer(): void {
    const unnamed = this.host.shadowRoot?.querySelector("slot:not([name])");
    if (!unnamed) return;
    this.dispose();
    for (const child of this.children()) {
      if (!(child instanceof Element) || child.parentNode !== this.host) continue;
      if (child.slot === "" || child.assignedSlot) continue;
      unnamed.before(Object.assign(document.createElement("slot"), { name: child.slot }));
    }
  }

  dispose(): void {
    this.shown.disconnect();
  }
}
