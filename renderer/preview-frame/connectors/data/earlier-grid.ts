/** The private methods of Vaadin 14's grid that add-ons of its time call, and that later ones lack. */
const EARLIER_METHODS = {
  _toggleAttribute(name: string, on: unknown, node: Element): void {
    node.toggleAttribute(name, Boolean(on));
  },
  _getPageForIndex(this: { pageSize: number }, index: number): number {
    return Math.floor(index / this.pageSize);
  },
};

export function restoreEarlierMethods(grid: Element): void {
  for (const [name, method] of Object.entries(EARLIER_METHODS))
    if (!(name in grid)) Reflect.set(grid, name, method);
}
