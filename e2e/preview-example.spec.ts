import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { test } from "./support/export";
import type { Reader } from "./support/reader";
import { frameOf, noticeOf } from "./support/views";

async function usePledges(reader: Reader) {
  await reader.showDemo("Pledges");
  const frame = frameOf(reader);
  const figures = frame.locator(".stat-card-value");
  const amount = frame.getByLabel("Amount in euros");
  await expect(figures).toHaveText(["€1,060", "4"]);

  await frame.getByRole("button", { name: "Pledge" }).click();
  await expect(figures).toHaveText(["€1,310", "5"]);
  await expect(frame.getByText("Thank you for €250")).toBeVisible();
  await expect(reader.highlighted.filter({ hasText: "pledges.add(" })).toBeVisible();

  await amount.fill("40");
  await amount.press("Enter");
  await expect(figures).toHaveText(["€1,350", "6"]);
  await expect(amount).toBeFocused();

  await amount.fill("0");
  await amount.press("Enter");
  await expect(frame.getByText("Pledge at least €1").first()).toBeVisible();
  await frame.getByRole("button", { name: "Undo" }).click();
  await expect(figures).toHaveText(["€1,310", "5"]);

  await reader.button("Reset").click();
  await expect(figures).toHaveText(["€1,060", "4"]);
  await expect(amount).toHaveValue("250");
  await expect(frame.getByText("Thank you")).toHaveCount(0);
}

async function useShops(reader: Reader) {
  await reader.showDemo("Shops");
  const frame = frameOf(reader);
  const figures = frame.locator(".stat-card-value");
  const cell = (row: number, column: number) =>
    frame.locator(`tbody tr[aria-rowindex="${row + 1}"]:not([hidden]) td`).nth(column);
  await expect(cell(1, 1)).toHaveAccessibleName("Lisbon");
  await expect(reader.button(/sample data/)).toBeVisible();

  await frame.locator("vaadin-grid").evaluate((grid) => {
    (grid as HTMLElement & { scrollToIndex(index: number): void }).scrollToIndex(499);
  });
  await expect(cell(500, 0)).toHaveAccessibleName("500");

  const filter = frame.getByLabel("Filter by city");
  await filter.pressSequentially("os");
  await expect(figures.first()).toHaveText("200");
  await filter.pressSequentially("a");
  await expect(figures.first()).toHaveText("100");
  await expect(filter).toHaveValue("osa");

  await frame.locator("vaadin-grid").evaluate((grid) => {
    (grid as HTMLElement & { scrollToIndex(index: number): void }).scrollToIndex(0);
  });
  await expect(cell(1, 0)).toHaveAccessibleName("4");
  await frame.getByText("Shop", { exact: true }).click({ clickCount: 2 });
  await expect(cell(1, 0)).toHaveAccessibleName("499");

  await frame.getByText("499", { exact: true }).click();
  await expect(figures.last()).toHaveText(/^€\d{4}$/);
  await expect(cell(1, 2)).toHaveAccessibleName((await figures.last().innerText()).slice(1));
  await expect(noticeOf(reader)).toHaveCount(0);
}

test("in the app, the example keeps its state and shows its data", async ({ start, example }) => {
  const app = await start(example);
  await usePledges(app);
  await useShops(app);
});

test("an export of it answers just so, from disk", async ({ exportOf, visit, example }) => {
  const reader = await visit(pathToFileURL(await exportOf(example)).href);
  await usePledges(reader);
  await useShops(reader);
});
