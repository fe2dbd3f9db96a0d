import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { serveOnLoopback } from "../main/git/testing/loopback";
import { test } from "./support/app";
import { MARKUP, SECRET, writeHostileAddOn } from "./support/hostile-add-on";
import { frameOf } from "./support/views";

test("the page is sandboxed and isolated, and sees only the bridge", async ({ start }) => {
  const app = await start();
  const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    allowRunningInsecureContent: false,
    experimentalFeatures: false,
    webviewTag: false,
  });
  expect(preferences.enableBlinkFeatures ?? "").toBe("");
  expect(app.page.url()).toBe("app://window/index.html");
  expect(
    await app.page.evaluate("[typeof require, typeof process, Object.keys(demoBrowser)]"),
  ).toEqual(["undefined", "undefined", ["call", "on", "pathOf"]]);
});

test("the page gets no inline script, request, permission, window or navigation", async ({
  start,
}) => {
  const requests: string[] = [];
  const server = await serveOnLoopback((request, response) =>
    response.end(String(requests.push(request.url!))),
  );
  const { url } = server;
  try {
    const app = await start();
    const results = await app.page.evaluate(async (address) => {
      document.head.append(
        Object.assign(document.createElement("script"), { text: "window.ran = true" }),
      );
      const result = {
        ran: "ran" in window,
        fetched: await fetch(address, { mode: "no-cors" }).then(
          () => true,
          () => false,
        ),
        permission: await Notification.requestPermission(),
        opened: open(address),
      };
      location.href = address;
      return result;
    }, url);
    expect(results).toEqual({ ran: false, fetched: false, permission: "denied", opened: null });

    // The session refuses too, should the page's policy ever let a request through.
    const state = await app.electron.evaluate(
      async ({ BrowserWindow, session }, address) => ({
        fetched: await session.defaultSession.fetch(address).then(
          () => true,
          () => false,
        ),
        urls: BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL()),
      }),
      url,
    );
    expect(state).toEqual({ fetched: false, urls: ["app://window/index.html"] });
    expect(requests).toEqual([]);
  } finally {
    await server.close();
  }
});

test("calls are checked: their name, argument, sender and links", async ({ start, scratch }) => {
  const app = await start();
  const links = await app.catchLinks();
  const codeOf = (name: string, input: unknown) =>
    app.page.evaluate(
      `demoBrowser.call(${JSON.stringify(name)}, ${JSON.stringify(input)}).then((outcome) => outcome.failure?.code)`,
    );
  expect(await codeOf("constructor", null)).toBe("call-refused");
  expect(await codeOf("settings.change", { zoom: "large" })).toBe("call-refused");
  expect(await codeOf("system.openLink", { url: pathToFileURL(scratch).href })).toBe(
    "link-refused",
  );
  expect(await links()).toEqual([]);

  const fromStranger = await app.electron.evaluate(async ({ app: electron, BrowserWindow }) => {
    const stranger = new BrowserWindow({
      show: false,
      webPreferences: { preload: `${electron.getAppPath()}/preload/index.cjs` },
    });
    await stranger.loadURL("data:text/html,stranger");
    return stranger.webContents.executeJavaScript(
      'demoBrowser.call("app.start", null).catch(String)',
    );
  });
  expect(fromStranger).toContain("No handler registered");
});

test("the app's protocol serves only the window's own files", async ({ start }) => {
  const app = await start();
  const expected = {
    "app://window/index.html": 200,
    "app://export/viewer.js": 404,
    "app://window/..%2Fexport%2Fviewer.js": 404,
    "app://window/../export/viewer.js": 404,
    "app://preview/frame.js": 404,
    "frame-script://preview/frame.js": 200,
    "frame-script://preview/modules-24.json": 404,
    "frame-script://window/index.html": 404,
    "frame-script://preview/..%2Frenderer%2Fplayer.js": 404,
  };
  const statuses = await app.electron.evaluate(
    ({ net }, all) => Promise.all(all.map(async (each) => [each, (await net.fetch(each)).status])),
    Object.keys(expected),
  );
  expect(Object.fromEntries(statuses)).toEqual(expected);
});

// From Electron 43 on, errors are hidden unless the frame's script was loaded with CORS.
test("the frame loads its script with CORS", async ({ start, example }) => {
  const app = await start(example);
  await expect(frameOf(app).locator("script[src]")).toHaveJSProperty("crossOrigin", "anonymous");
  await expect(app.demoPane.locator("iframe")).toHaveAttribute("aria-busy", "false");
});

test("a hostile repository stays text, and nothing outside it is read", async ({
  start,
  scratch,
}) => {
  const app = await start(writeHostileAddOn(scratch));
  const links = await app.catchLinks();
  await expect(app.tabs("Demos").first()).toHaveText(MARKUP);
  await expect(app.libraryRow(MARKUP)).toBeVisible();
  await expect(app.tabs("Sources").first()).toHaveText(MARKUP);
  await expect(app.line("String text")).toContainText(MARKUP);

  await app.choose("More source actions", "Open on the web");
  await expect(app.page.getByRole("alert")).toContainText("only http and https");
  expect(await links()).toEqual([]);

  await app.showDemo("Escape");
  await expect(app.tabs("Sources")).toHaveCount(3);
  for (const tab of await app.tabs("Sources").all()) {
    await tab.click();
    await expect(app.sourcePane.getByRole("heading")).toContainText("This source");
  }
  await app.showDemo("Loop");
  await expect(app.line("class Loop extends Loop")).toBeVisible();
  await app.button(/^Problems: /).click();
  await expect(app.dialog.getByRole("listitem").first()).toBeVisible();
  expect(await app.page.content()).not.toContain(SECRET);
  await expect(app.page.locator("img[src=x]")).toHaveCount(0);
});
