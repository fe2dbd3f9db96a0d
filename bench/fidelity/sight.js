/**
 * What a reader sees of one demo.
 * @typedef {object} Sight
 * @property {Record<string, number>} elements How many of each element that is not Vaadin's are drawn.
 * @property {string[]} words Those outside a grid's rows, whose data is often random.
 * @property {number} cells Cells in the rows of grids that are in view and hold something.
 */

/**
 * Runs in the page, so it uses nothing from outside itself. It follows slots and shadow roots.
 * @returns {Sight}
 */
export function look() {
  /** @type {Sight} */
  const sight = { elements: {}, words: [], cells: 0 };
  const platform = /^(vaadin|flow|iron|dom|copilot|vite|code-viewer|lit)(-|$)/;
  /** @type {(box: DOMRect) => boolean} */
  const hasArea = ({ width, height }) => width > 1 && height > 1;
  /** @type {(text: string) => void} */
  const read = (text) => void sight.words.push(...(text.match(/[\p{L}\p{N}]+/gu) ?? []));

  /** @type {(cell: Element) => void} */
  const countCell = (cell) => {
    const content = cell.querySelector("slot")?.assignedElements()[0];
    const { top, bottom } = cell.getBoundingClientRect();
    const table = cell.closest("table")?.getBoundingClientRect();
    const inView = table && top < Math.min(table.bottom, innerHeight) && bottom > table.top;
    if (inView && (content?.textContent.trim() || content?.querySelector("*"))) sight.cells++;
  };

  /** @type {(node: Node) => void} */
  const visit = (node) => {
    if (node instanceof Text) {
      const range = new Range();
      range.selectNode(node);
      if (hasArea(range.getBoundingClientRect())) read(node.data);
    }
    if (!(node instanceof Element)) return;
    const style = getComputedStyle(node);
    const forScreenReaders = style.getPropertyValue("clip") !== "auto";
    const hidden = style.display === "none" || style.visibility === "hidden";
    if (hidden || style.opacity === "0" || forScreenReaders) return;
    if (node.matches('td[part~="body-cell"], tbody#items td')) return countCell(node);
    const tag = node.localName;
    if (customElements.get(tag) && !platform.test(tag) && node.checkVisibility())
      sight.elements[tag] = (sight.elements[tag] ?? 0) + 1;
    if (node instanceof HTMLInputElement && !["checkbox", "radio"].includes(node.type))
      read(node.value);
    const slotted = node instanceof HTMLSlotElement ? node.assignedNodes() : [];
    for (const child of slotted.length > 0 ? slotted : (node.shadowRoot ?? node).childNodes)
      visit(child);
  };

  visit(document.body);
  return sight;
}

const SHARED_WORDS = 0.9;
/** The two panes differ in height by a bar, and random rows differ in how they wrap. */
const SHARED_CELLS = 0.75;

/**
 * @param {Sight} preview
 * @param {Sight} real
 * @param {boolean} [isRandom] Sums of random data differ between any two runs, so numbers do not count.
 * @returns {string[]} Empty if the two are alike.
 */
export function differences(preview, real, isRandom = false) {
  const found = [];
  for (const tag of Object.keys({ ...preview.elements, ...real.elements })) {
    const [own, other] = [preview.elements[tag] ?? 0, real.elements[tag] ?? 0];
    if (own !== other) found.push(`${own} <${tag}> for ${other}`);
  }
  /** @type {(sight: Sight) => Set<string>} */
  const wordsOf = ({ words }) => new Set(words.filter((word) => !isRandom || !/^\d+$/.test(word)));
  const [own, other] = [wordsOf(preview), wordsOf(real)];
  const missing = [...other].filter((word) => !own.has(word));
  const extra = [...own].filter((word) => !other.has(word));
  if (missing.length + extra.length > (1 - SHARED_WORDS) * (own.size + other.size))
    found.push(
      `words missing: ${missing.join(" ") || "none"}; extra: ${extra.join(" ") || "none"}`,
    );
  if (Math.min(preview.cells, real.cells) < SHARED_CELLS * Math.max(preview.cells, real.cells))
    found.push(`${preview.cells} filled cells for ${real.cells}`);
  return found;
}
