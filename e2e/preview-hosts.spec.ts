import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { launchChromium } from "./support/launch";
import { Reader } from "./support/reader";
import { test, writeScriptedAddOn } from "./support/scripted-add-on";
import { frameOf, noticeOf } from "./support/views";

/** No test asks a resolver for it: one maps it to its own port, and one answers for it. */
const HOST = "tiles.example.org";

function writeMap(scratch: string) {
  return writeScriptedAddOn(path.join(scratch, "map"), {
    Map: {
      script: `customElements.define("map-part", class extends HTMLElement {
        connectedCallback() {
          fetch("https://${HOST}/names.txt").then(async (answer) => this.append(await answer.text()), () => {});
          this.append(Object.assign(document.createElement("script"), { src: "https://${HOST}/map.js" }));
        }
      });`,
      demo: `add(new Image("http://${HOST}/tile.svg", "Tile"), new Image("https://nas.invalid/a.png", "Private"));`,
    },
  });
}

test("a host is asked only while the user allows it", async ({ start, scratch }) => {
  let connections = 0;
  const server = createServer((socket) => (connections++, socket.destroy())).listen(0, "127.0.0.1");
  await once(server, "listening");
  const rules = `MAP ${HOST} 127.0.0.1:${(server.address() as AddressInfo).port}, MAP * ~NOTFOUND`;
  const flags = [`--host-resolver-rules=${rules}`, "--no-proxy-server"];
  const app = await start(writeMap(scratch), "--scripts", ...flags);
  expect(
    await app.electron.evaluate((all) => all.app.commandLine.getSwitchValue("host-resolver-rules")),
  ).toBe(rules);
  await noticeOf(app).getByRole("button", { name: "Details" }).click();
  const tile = app.button(/tile\.svg/);
  await expect(tile).toContainText(`${HOST} is not allowed`);
  await expect(app.demoPane.getByRole("list", { name: "Hosts" }).locator("code")).toHaveText([
    HOST,
  ]);
  expect(connections).toBe(0);

  await app.button(`Allow ${HOST}`).click();
  await expect(tile).toContainText("is allowed, but did not give it");
  await expect(app.button(/map\.js/)).toContainText("no script from the network");
  expect(connections).toBeGreaterThan(0);

  await app.button(`Withdraw ${HOST}`).click();
  await expect(tile).toContainText(`${HOST} is not allowed`);
  server.close();
});

test("an export loads pictures and data from its allowed host, and no script", async ({
  exportOf,
  scratch,
}) => {
  const file = await exportOf(writeMap(scratch), "--scripts", "--allow-host", HOST);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    const asked: string[] = [];
    await page.route(/^https?:/, (route) => {
      const url = route.request().url();
      asked.push(url);
      const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
      return route.fulfill({
        body: url.endsWith(".svg") ? picture : "Atlantis",
        contentType: "image/svg+xml",
        headers: { "access-control-allow-origin": "*" },
      });
    });
    await page.goto(pathToFileURL(file).href);
    const reader = new Reader(page);
    await expect(frameOf(reader).locator("map-part")).toHaveText("Atlantis");
    await expect(frameOf(reader).getByAltText("Tile")).toHaveJSProperty("naturalWidth", 9);
    await expect(reader.button("2 files not loaded, 1 host allowed")).toBeVisible();
    expect(asked.toSorted()).toEqual([`https://${HOST}/names.txt`, `https://${HOST}/tile.svg`]);
  } finally {
    await browser.close();
  }
});
