import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { unpackedPage } from "../main/export/testing/unpacked";
import { TestMaven } from "../main/libraries/testing/test-maven";
import { dependencies, pom } from "../shared/maven/testing/poms";
import { writeAddOn, writeFiles } from "./support/add-on";
import { launchChromium, runCli } from "./support/launch";
import { Reader } from "./support/reader";
import { bannerOf, test as base } from "./support/scripted-add-on";
import { frameOf, view } from "./support/views";

const KITE = {
  classes: {
    "org.kite.Kite": `import com.vaadin.flow.component.*; import com.vaadin.flow.component.dependency.*;
      @Tag("x-kite") @JsModule("./kite.js") @NpmPackage(value = "wind", version = "1.0.0")
      public class Kite extends Component { public Kite() { getElement().setProperty("word", "flies in"); } }`,
  },
  resources: {
    "META-INF/resources/frontend/kite.js": `import wind from "wind";
      customElements.define("x-kite", class extends HTMLElement {
        connectedCallback() { this.attachShadow({ mode: "open" }).innerHTML = "<p>" + this.word + wind; }
      });`,
    "META-INF/LICENSE": "Fly it as you like.",
  },
};
const SOUND = {
  classes: {
    "net.sound.Sound": 'public class Sound { public static String word() { return "Whoosh"; } }',
  },
};

const test = base.extend<{ central: TestMaven; addons: TestMaven; addOn: string }>({
  central: async ({ scratch, registry }, use) => {
    const central = await TestMaven.start();
    registry.publish("wind", "1.0.0", { "index.js": 'export default " the wind";' });
    central.publish("org.kite:kite:1", KITE);
    const cache = `<localRepository>${path.join(scratch, "cache")}</localRepository>`;
    writeFiles(scratch, { "mirrored.xml": central.settings(cache) });
    process.env.MAVEN_ARGS = `-s "${path.join(scratch, "mirrored.xml")}"`;
    await use(central);
    await central.close();
  },
  addons: async ({}, use) => {
    const addons = await TestMaven.start();
    addons.publish("net.sound:sound:1", SOUND);
    await use(addons);
    await addons.close();
  },
  addOn: ({ scratch, addons, central: _ }, use) => {
    const folder = path.join(scratch, "add-on");
    const body = "add(new org.kite.Kite(), new Span(net.sound.Sound.word()));";
    writeAddOn(folder, { Sky: view("Sky", body) });
    const named = `<repositories><repository><id>addons</id><url>${addons.url}</url></repository></repositories>`;
    writeFiles(folder, {
      "pom.xml": pom("t:t:1", dependencies("org.kite:kite:1", "net.sound:sound:1"), named),
    });
    return use(folder);
  },
});

test("one click gets a demo's libraries, and another allows the build's own repository", async ({
  start,
  addOn,
  central,
  addons,
}) => {
  const app = await start(addOn);
  await expect(bannerOf(app)).toContainText("2 library classes");
  expect(central.requests).toEqual([]);
  await bannerOf(app).getByRole("button", { name: "Get libraries" }).click();
  await expect(frameOf(app).getByText("flies in the wind")).toBeVisible();

  const banner = app.page.getByRole("group", { name: "The demo's libraries" });
  await expect(banner).toContainText("There is no pom of net.sound:sound:1");
  expect(addons.requests).toEqual([]);
  await banner.getByText("Causes and remedies").click();
  await banner.getByRole("button", { name: `Download from ${new URL(addons.url).host}` }).click();
  await expect(frameOf(app).getByText("Whoosh")).toBeVisible();
  await expect(banner).toBeHidden();

  await app.page.getByRole("button", { name: "Libraries", exact: true }).click();
  await app.page.getByRole("button", { name: "Stop scripts and libraries" }).click();
  await expect(bannerOf(app).getByRole("button", { name: "Get libraries" })).toBeVisible();
  await expect(frameOf(app).getByText("Whoosh")).toBeHidden();
});

test("an export runs its libraries, and holds one from its source only by name", async ({
  home,
  scratch,
  addOn,
}) => {
  const [source, file] = [path.join(scratch, "sound"), path.join(scratch, "page.html")];
  writeFiles(source, {
    "src/main/java/net/sound/Sound.java": `package net.sound; ${SOUND.classes["net.sound.Sound"]}`,
  });
  const args = ["export", addOn, "--scripts", "--library", `net.sound:sound=${source}`, "-o", file];
  expect((await runCli({ home, args })).stderr).toContain("--include net.sound:sound");
  expect(unpackedPage(file).includes("Whoosh")).toBe(false);
  expect((await runCli({ home, args: [...args, "--include", "net.sound:sound"] })).code).toBe(0);
  expect(unpackedPage(file).includes(scratch)).toBe(false);
  expect(unpackedPage(file).includes("Whoosh")).toBe(true);

  const browser = await launchChromium();
  try {
    const reader = new Reader(await browser.newPage());
    await reader.page.goto(pathToFileURL(file).href);
    await expect(frameOf(reader).getByText("flies in the wind")).toBeVisible();
    await expect(frameOf(reader).getByText("Whoosh")).toBeVisible();
    await reader.page.getByRole("button", { name: "Libraries", exact: true }).click();
    await reader.page.getByText("org.kite:kite 1").click();
    await expect(reader.page.getByText("Fly it as you like.")).toBeVisible();
  } finally {
    await browser.close();
  }
});
