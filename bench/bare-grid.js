import { median } from "./figures.js";

const ROUNDS = 7;

/**
 * Vaadin's grid by itself, with no Java and no connector: the least that a demo with one can take.
 * It has a frozen selection column and seven columns as wide as their text. This empties the frame.
 * @param {import("playwright").Frame} frame
 * @returns {Promise<{ drawn: number, reordered: number }>}
 */
export async function bareGrid(frame) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await frame.evaluate(drawAndReorder));
  return {
    drawn: median(rounds.map(({ drawn }) => drawn)),
    reordered: median(rounds.map(({ reordered }) => reordered)),
  };
}

/** Runs in the frame. */
async function drawAndReorder() {
  /** @type {(work: () => void) => Promise<number>} */
  const toPaint = async (work) => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const start = performance.now();
    work();
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    return performance.now() - start;
  };
  /** @type {(tag: string, properties: object) => HTMLElement} */
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const paths = ["a", "b", "c", "d", "e", "f", "g"];
  const items = Array.from({ length: 50 }, (_, row) =>
    Object.fromEntries(paths.map((path) => [path, `Cell ${path} ${row}`])),
  );
  document.body.replaceChildren();
  const drawn = await toPaint(() => {
    const grid = make("vaadin-grid", { items, style: "height: 100%" });
    grid.append(
      make("vaadin-grid-selection-column", { frozen: true }),
      ...paths.map((path) => make("vaadin-grid-column", { path, autoWidth: true })),
    );
    document.body.append(grid);
  });
  const reordered = await toPaint(() => {
    Object.assign(document.body.firstElementChild ?? {}, { items: items.toReversed() });
  });
  return { drawn, reordered };
}
