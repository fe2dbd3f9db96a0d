import { once } from "node:events";
import { expect } from "@playwright/test";
import { bulkyFiles, GitServer } from "../main/git/testing/git-server";
import { serveOnLoopback } from "../main/git/testing/loopback";
import { Sandbox } from "../main/git/testing/sandbox";
import type { TestRepository } from "../main/git/testing/test-repository";
import { demoClass, demoPath, manyFields, writeAddOn } from "./support/add-on";
import { test as base, type App } from "./support/app";
import { runSecondInstance } from "./support/launch";
import { Reviewer } from "./support/reviewer";

const HUB = "https://github.com/acme/shop";

const test = base.extend<{ sandbox: Sandbox; server: GitServer; remote: TestRepository }>({
  sandbox: async ({}, use) => {
    const sandbox = new Sandbox();
    const before = process.env;
    process.env = { ...before, ...sandbox.env };
    await use(sandbox);
    process.env = before;
    sandbox.dispose();
  },
  home: ({ sandbox }, use) => use(sandbox.home),
  server: async ({ sandbox }, use) => {
    const server = await GitServer.start(sandbox);
    await use(server);
    await server.close();
  },
  remote: [
    async ({ sandbox }, use) => {
      const remote = sandbox.remote("acme/shop");
      remote.commit(bulkyFiles());
      publish(remote, "first");
      await use(remote);
    },
    { auto: true },
  ],
});

function publish(remote: TestRepository, edition: string) {
  writeAddOn(remote.root, {
    Basket: demoClass("Basket", `String edition = "${edition} basket";`),
    Till: demoClass("Till", `String edition = "${edition} till";\n${manyFields(200)}`),
  });
  remote.commit();
}

async function enter(app: App, address: string) {
  await app.page.getByRole("textbox", { name: "Repository URL or path" }).fill(address);
  await app.press("Enter");
}

async function pickRef(app: App, filter: string) {
  await app.button(/^Branch or tag: /).click();
  await app.dialog.getByRole("combobox").fill(filter);
  await app.dialog.getByRole("option", { name: filter }).click();
}

test("a pasted URL is read, and read again after a restart with the remote gone", async ({
  start,
  sandbox,
}) => {
  let app = await start();
  await app.electron.evaluate(({ clipboard }, url) => clipboard.writeText(url), `${HUB}.git`);
  await app.statusBar.click();
  await app.press("Mod+V");
  await app.showDemo("Till");
  await expect(app.code).toContainText("first till");
  await expect(app.statusBar).toContainText("fetched just now");
  await app.close();

  sandbox.removeRemotes();
  app = await start();
  await expect(app.code).toContainText("first till");
  await app.press("Mod+L");
  await enter(app, `${HUB}/blob/main/${demoPath("Basket")}`);
  await expect(app.code).toContainText("first basket");
  await expect(app.page.getByRole("alert")).toHaveCount(0);

  await app.libraryRow("shop").hover();
  await app.choose("Actions for shop", "Remove from library");
  await app.dialog.getByRole("button", { name: "Remove" }).click();
  await expect.poll(() => sandbox.files("home/clones")).toEqual([]);
});

test("an update is offered, survives a kill in its middle, and keeps the demo", async ({
  start,
  server,
  remote,
  sandbox,
}) => {
  let app = await start(HUB);
  await app.showDemo("Till");
  await app.close();

  publish(remote, "second");
  server.behaviour = "hold";
  app = await start();
  await expect(app.code).toContainText("first till");
  await app.button("Update available").click();
  await expect.poll(() => sandbox.files("home/clones").join()).toContain("tmp_pack");
  const killed = app.electron.process();
  killed.kill("SIGKILL");
  await once(killed, "exit");

  server.behaviour = "serve";
  app = await start();
  await expect(app.code).toContainText("first till");
  await app.button("Update available").click();
  await expect(app.code).toContainText("second till");
  await expect(app.button("Update available")).toBeHidden();
  expect(sandbox.files("home/clones/incoming")).toEqual([]);
});

test("a download shows its progress, and ends with Cancel or with the app", async ({
  start,
  server,
  sandbox,
}) => {
  server.behaviour = "hold";
  const app = await start();
  await enter(app, "acme/shop");
  await expect(app.page.locator(".banner")).toContainText(/Downloading…\d+%/);
  await app.button("Cancel").click();
  await expect.poll(() => server.held.size).toBe(0);
  await expect.poll(() => sandbox.files("home/clones")).toEqual([]);
  await expect(app.page.locator(".banner")).toHaveCount(0);

  await enter(app, "acme/shop");
  await expect.poll(() => server.held.size).toBe(1);
  await app.close();
  await expect.poll(() => server.held.size).toBe(0);
});

test("a failure has its sentence and a retry, and a password leaves no trace", async ({
  start,
  server,
  sandbox,
}) => {
  const app = await start();
  const alert = app.page.getByRole("alert");
  await enter(app, "acme/typo");
  await expect(alert).toContainText("There is no repository at https://github.com/acme/typo");
  await enter(app, `${HUB}/tree/gone`);
  await expect(alert).toContainText('has no branch, tag or commit "gone"');

  server.login = "me:another";
  await enter(app, "https://me:s3cret@github.com/acme/shop");
  await expect(alert).toContainText(`Access to ${HUB} was refused`);
  await expect(app.page.getByRole("textbox")).toHaveValue(HUB);
  server.login = "me:s3cret";
  await app.button("Retry").click();
  await expect(app.code).toContainText("first basket");
  await expect(alert).toHaveCount(0);
  expect(await app.page.content()).not.toContain("s3cret");
  await app.close();
  const files = sandbox
    .files("home")
    .filter((file) => sandbox.read(`home/${file}`).includes("s3cret"));
  expect(files).toEqual([]);
});

test("the picker lists the newest version first, and keeps the demo", async ({ start, remote }) => {
  remote.git("tag", "v1.9.0");
  publish(remote, "second");
  remote.git("tag", "v1.10.0");
  const app = await start(HUB);
  await app.showDemo("Till");
  await app.button(/^Branch or tag: /).click();
  await expect(app.dialog.getByRole("option")).toHaveText([/^main/, "v1.10.0", "v1.9.0"]);
  await app.press("Escape");
  await pickRef(app, "v1.9.0");
  await expect(app.code).toContainText("first till");

  await app.press("Mod+L");
  await enter(app, remote.root);
  await expect(app.code).toContainText("second basket");
  await pickRef(app, "v1.9.0");
  await expect(app.code).toContainText("first basket");
  await pickRef(app, "working tree");
  await expect(app.code).toContainText("second basket");
});

test("a file link opens its demo at its line", async ({ start, remote }) => {
  remote.git("switch", "--create", "feature/x");
  publish(remote, "feature");
  remote.git("switch", "main");
  const app = await start(`${HUB}/blob/feature/x/${demoPath("Till")}#L156`);
  await app.expectDemo("Till");
  await expect(app.highlighted).toHaveText(/field150 =/);
  await expect(app.highlighted).toBeInViewport();
  await expect(app.button(/^Branch or tag: /)).toContainText("feature/x");
});

test("a link to a repository outside the library asks before it clones", async ({
  start,
  server,
  home,
}) => {
  const link = (demo: string) => `demo-browser://open?repo=acme/shop&demo=demo.${demo}`;
  const app = await start(link("Till"));
  await expect(app.dialog).toContainText("acme/shop");
  await app.button("Cancel").click();
  await runSecondInstance({ home, args: [link("Till")] });
  await expect(app.dialog).toContainText("Open this link?");
  expect(server.requests).toBe(0);
  await app.dialog.getByRole("button", { name: "Open", exact: true }).click();
  await expect(app.code).toContainText("first till");

  await runSecondInstance({ home, args: [link("Basket")] });
  await expect(app.code).toContainText("first basket");
});

test("a source in another repository is fetched on request, through a rewrite, and kept", async ({
  start,
  sandbox,
}) => {
  const asked: unknown[] = [];
  const raw = await serveOnLoopback((request, response) => {
    asked.push(request.url);
    response.end("class FromAfar {}\n");
  });
  const annotation = '@DemoSource("https://github.com/acme/other/blob/main/src/Far.java")';
  const root = writeAddOn(sandbox.path("local"), { Near: demoClass("Near", "", annotation) });
  let app = await start(root);
  await expect(app.button("Fetch and keep")).toBeVisible();
  await app.press("Mod+,");
  await app.button("Add a rewrite").click();
  await app.dialog
    .getByRole("textbox", { name: "Prefix" })
    .fill("https://raw.githubusercontent.com/");
  await app.dialog.getByRole("textbox", { name: "Replacement" }).fill(raw.url);
  await expect.poll(() => sandbox.read("home/settings.json")).toContain(raw.url);
  await app.press("Escape");
  expect(asked).toEqual([]);
  await app.button("Fetch and keep").click();
  await expect(app.code).toContainText("class FromAfar");
  expect(asked).toEqual(["/acme/other/main/src/Far.java"]);
  await app.close();

  await raw.close();
  app = await start("--offline");
  await expect(app.code).toContainText("class FromAfar");
});

test("--offline and the setting send no request", async ({ start, server, remote }) => {
  remote.git("tag", "v1.0.0");
  let app = await start(HUB);
  await expect(app.code).toContainText("first basket");
  await app.press("Mod+,");
  const setting = () => app.page.getByRole("checkbox", { name: /Work offline/ });
  await setting().check();
  await app.close();

  const readOffline = async (...flags: string[]) => {
    server.requests = 0;
    app = await start(HUB, ...flags);
    await expect(app.code).toContainText("first basket");
    await pickRef(app, "v1.0.0");
    await expect(app.page.getByRole("alert")).toContainText("offline mode is on");
    expect(server.requests).toBe(0);
    await app.button("Offline").click();
    await setting().uncheck();
    await app.press("Escape");
  };
  await readOffline();
  await app.close();
  await readOffline("--offline");
  await app.button("Retry").click();
  await expect(app.button(/^Branch or tag: /)).toContainText("v1.0.0");
});

test("a pull request is compared with its merge base, and again with the remote gone", async ({
  start,
  remote,
  sandbox,
}) => {
  const proposed = demoClass("Basket", 'String edition = "proposed basket";');
  const tip = remote.branch("feature", { [demoPath("Basket")]: proposed });
  remote.git("update-ref", "refs/pull/7/head", tip);
  publish(remote, "second");
  const compare = async (app: App) => {
    await expect(app.code).toContainText("proposed basket");
    await app.press("Mod+d");
    await expect(app.page.getByRole("option").first()).toContainText(
      "this pull request goes into main",
    );
    await app.press("Enter");
    const review = new Reviewer(app.page);
    await expect(review.diff.locator("mark")).toHaveText(["first", "proposed"]);
    await expect(review.tabs("Demos")).toHaveText(["Basket", "Till"]);
    await expect(review.panel).toContainText("1 changed0 added0 removed1 same");
  };
  const online = await start(`${HUB}/pull/7`);
  await compare(online);
  await online.close();

  sandbox.removeRemotes();
  const offline = await start("--offline");
  await compare(offline);
  await offline.press("Mod+d");
  await offline.dialog.getByRole("combobox").fill("v9");
  await offline.press("Enter");
  await expect(offline.page.getByRole("alert")).toContainText("Turn offline mode off");
  await offline.button("Choose another base").click();
  await expect(offline.dialog).toContainText("Compare with");
});
