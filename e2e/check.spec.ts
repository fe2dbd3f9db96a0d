import * as path from "node:path";
import { expect } from "@playwright/test";
import { demoPath, writeAddOn, writeFiles } from "./support/add-on";
import { test } from "./support/app";
import { repositoryAt, Reviewer } from "./support/reviewer";
import { view } from "./support/views";

const saving = (code: string) => view("Saving", `add(new Button("Save", event -> ${code}));`);

test("a demo that breaks is in the list, at its line, and new in a review", async ({
  start,
  scratch,
}) => {
  const root = path.join(scratch, "add-on");
  const repository = repositoryAt(root);
  writeAddOn(root, { Saving: saving('Integer.parseInt("1")') });
  repository.commit();
  const app = await start(root);
  await expect(app.button("Problems: none")).toBeVisible();

  writeFiles(root, { [demoPath("Saving")]: saving('Integer.parseInt("x")') });
  const message = /Saving throws when you click Button "Save": NumberFormatException/;
  await expect(app.button("Problems: 1 error")).toBeVisible();
  await expect(app.line("parseInt")).toHaveAttribute("title", message);

  const review = new Reviewer(app.page);
  await review.compareWithHead();
  await review.button(/1 new problem/).click();
  await expect(app.dialog.getByRole("region", { name: /^Brought in/ })).toContainText(message);
});
