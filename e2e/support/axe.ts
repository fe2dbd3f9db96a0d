import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import type { Reader } from "./reader";

export async function expectAccessible(reader: Reader, state: string) {
  // Electron cannot open the extra page that axe's newer mode needs. A preview's content is the repository's.
  const { violations } = await new AxeBuilder({ page: reader.page })
    .setLegacyMode()
    .options({ iframes: false })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect.soft(found, state).toEqual([]);
}
