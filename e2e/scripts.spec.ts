import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { unpackedPage } from "../main/export/testing/unpacked";
import { cliPath } from "../build/testing/built-app";
import type { TestRegistry } from "../main/scripts/testing/test-registry";
import { demoPath, writeFiles } from "./support/add-on";
import { environmentFor, runCli } from "./support/launch";
import type { Reader } from "./support/reader";
import {
  bannerOf,
  FRONTEND,
  publishInstalled,
  test,
  writeScriptedAddOn,
  type Part,
} from "./support/scripted-add-on";
import { frameOf, noticeOf, withImports } from "./support/views";

const SETS_WORD =
  'add(new Button("Send", e -> part.getElement().setProperty("word", "from Java")));';
const HEARS =
  'part.getElement().addEventListener("picked", e -> said.setText("heard " + e.getEventData().getString("event.detail"))).addEventData("event.detail");';

const KINDS: Record<string, Part> = {
  Lit: {
    demo: SETS_WORD + HEARS,
    extension: "ts",
    script: `import { html, LitElement } from "lit";
      import { customElement, property } from "lit/decorators.js";
      @customElement("lit-part")
      class Part extends LitElement {
        @property() word: string = "";
        render() {
          return html\`<button @click=\${() => this.dispatchEvent(new CustomEvent("picked", { detail: "it" }))}>Pick</button><p>\${this.word}</p>\`;
        }
      }`,
  },
  Polymer: {
    demo: SETS_WORD + HEARS,
    script: `import { html, PolymerElement } from "@polymer/polymer/polymer-element.js";
      customElements.define("polymer-part", class extends PolymerElement {
        static get template() { return html\`<button on-click="pick">Pick</button><p>[[word]]</p>\`; }
        pick() { this.dispatchEvent(new CustomEvent("picked", { detail: "it" })); }
      });`,
  },
  Connector: {
    demo: 'part.said = said; part.getElement().executeJs("Vaadin.Flow.connect(this)"); add(new Button("Send", e -> part.getElement().callJsFunction("$connector.show", "from Java")));',
    members:
      'Span said; @ClientCallable void picked(String what) { said.setText("heard " + what); }',
    script: `Vaadin.Flow.connect = (element) => {
        element.innerHTML = "<button>Pick</button><p></p>";
        element.firstChild.onclick = () => element.$server.picked("it");
        element.$connector = { show: (word) => (element.lastChild.textContent = word) };
      };`,
  },
  Template: {
    demo: 'part.pick.addClickListener(e -> said.setText("heard it")); add(new Button("Send", e -> part.word.setText("from Java")));',
    base: "LitTemplate",
    members: '@Id("pick") Button pick; @Id("word") Paragraph word;',
    script: `import { html, LitElement } from "lit";
      import "@vaadin/button";
      customElements.define("template-part", class extends LitElement {
        render() { return html\`<vaadin-button id="pick">Pick</vaadin-button><p id="word"></p>\`; }
      });`,
  },
  React: {
    demo: 'part.listen(said); add(new Button("Send", e -> part.send()));',
    base: "ReactAdapterComponent",
    members:
      'void send() { setState("word", "from Java"); } void listen(Span said) { addStateChangeListener("choice", String.class, choice -> said.setText("heard " + choice)); }',
    extension: "tsx",
    script: `import { ReactAdapterElement, type RenderHooks } from "Frontend/generated/flow/ReactAdapter";
      customElements.define("react-part", class extends ReactAdapterElement {
        protected override render(hooks: RenderHooks) {
          const [word] = hooks.useState<string>("word");
          const [, choose] = hooks.useState<string>("choice");
          return <><button onClick={() => choose("it")}>Pick</button><p>{word}</p></>;
        }
      });`,
  },
};

const saying = (tag: string, text: string) =>
  `customElements.define("${tag}", class extends HTMLElement { connectedCallback() { this.textContent = ${text}; } });`;

const PACKAGED: Part = {
  annotations: '@NpmPackage(value = "words", version = "1.0.0")',
  script: `import { word } from "words";\n${saying("packaged-part", "word")}`,
};

function publishWords(registry: TestRegistry) {
  registry.publish(
    "words",
    "1.0.0",
    { "index.js": 'export const word = "from a package";', LICENSE: "Free as words." },
    { license: "MIT" },
  );
}

async function useEveryKind(reader: Reader) {
  for (const name of Object.keys(KINDS)) {
    await reader.showDemo(name);
    const part = frameOf(reader).locator(`${name.toLowerCase()}-part`);
    await part.getByRole("button", { name: "Pick" }).click();
    await expect(frameOf(reader).locator("#said"), name).toHaveText("heard it");
    await frameOf(reader).getByRole("button", { name: "Send" }).click();
    await expect(part.locator("p"), name).toHaveText("from Java");
  }
}

test("every kind of component works both ways, in the app and in an export", async ({
  scratch,
  registry,
  start,
  exportOf,
  visit,
}) => {
  for (const name of ["react", "react-dom", "scheduler"]) publishInstalled(registry, name);
  const folder = writeScriptedAddOn(path.join(scratch, "kinds"), KINDS);
  await useEveryKind(await start(folder, "--scripts"));

  const reader = await visit(pathToFileURL(await exportOf(folder, "--scripts")).href);
  await useEveryKind(reader);
  await reader.page.getByRole("button", { name: "Scripts", exact: true }).click();
  await reader.dialog.getByText("react-dom 18").click();
  await expect(reader.dialog.locator("details[open]")).toContainText(
    "Permission is hereby granted",
  );
});

test("scripts load as in a browser, in the app and in an export", async ({
  scratch,
  registry,
  start,
  exportOf,
  visit,
}) => {
  registry.publish("words", "1.0.0", { "index.js": 'export const word = await "waited";' });
  const folder = writeScriptedAddOn(path.join(scratch, "loading"), {
    Loading: {
      annotations: PACKAGED.annotations,
      script: `import { word } from "words";
        import { GridElement } from "@vaadin/vaadin-grid/src/vaadin-grid.js";
        const adder = new Worker(new URL("./adder.js", import.meta.url), { type: "module" });
        adder.postMessage(40);
        const sum = await new Promise((resolve) => (adder.onmessage = ({ data }) => resolve(data)));
        const { served } = await import("/served.js");
        ${saying("loading-part", '[word, GridElement.is, sum, served].join(" ")')}`,
    },
    Ticking: {
      script: `${saying("ticking-part", '"ticks"')}\nsetInterval(() => null.tick, 50);
        // The test fails on any error that reaches the browser's console.
        addEventListener("error", (event) => event.preventDefault());`,
    },
  });
  writeFiles(folder, {
    [`${FRONTEND}/adder.js`]: "self.onmessage = ({ data }) => postMessage(data + 2);",
    "src/main/resources/META-INF/resources/served.js": 'export const served = "served";',
  });
  const use = async (reader: Reader) => {
    await reader.showDemo("Ticking");
    await expect(noticeOf(reader)).toContainText(/TypeError.*\(ticking\.js:2\)/);
    await reader.showDemo("Loading");
    await expect(frameOf(reader).getByText("waited vaadin-grid 42 served")).toBeVisible();
    // Its error has been thrown again by the time that this is.
    await frameOf(reader)
      .locator("body")
      .evaluate(
        () => new Promise((done) => addEventListener("error", () => setTimeout(done, 100))),
      );
    await expect(reader.demoPane.locator(".preview")).not.toContainText(/error/i);
  };
  await use(await start(folder, "--scripts"));
  await use(await visit(pathToFileURL(await exportOf(folder, "--scripts")).href));
});

// Sass reads its own functions' names, so it can work from source and fail once it is built.
test("the built app compiles Sass", async ({ scratch, start }) => {
  const folder = writeScriptedAddOn(path.join(scratch, "styled"), {
    Styled: { script: `import "./ink.scss";\n${saying("styled-part", '"inked"')}` },
  });
  writeFiles(path.join(folder, FRONTEND), {
    "ink.scss": '@use "colours"; styled-part { color: colours.$ink; }',
    "_colours.scss": "$ink: teal;",
  });
  const reader = await start(folder, "--scripts");
  await expect(frameOf(reader).getByText("inked")).toHaveCSS("color", "rgb(0, 128, 128)");
});

test("consent is asked once, is remembered, and can be withdrawn", async ({
  scratch,
  home,
  registry,
  start,
}) => {
  publishWords(registry);
  const folder = writeScriptedAddOn(path.join(scratch, "add-on"), { Packaged: PACKAGED });
  const first = await start(folder);
  await bannerOf(first).getByText("needs 1 script and 1 package").click();
  await expect(
    bannerOf(first).getByText(/runs packaged\.js.*downloads words 1\.0\.0/),
  ).toBeVisible();
  await expect(frameOf(first).getByText("<packaged-part>")).toBeVisible();
  const axe = new AxeBuilder({ page: first.page }).setLegacyMode().include(".scripts-banner");
  expect((await axe.analyze()).violations).toEqual([]);
  expect(registry.requests).toEqual([]);

  registry.fault = "stalled";
  await first.button("Run scripts").click();
  await expect(first.demoPane).toContainText("Downloading words 1.0.0");
  await first.button("Cancel").click();
  await expect(bannerOf(first).getByRole("alert")).toContainText("cancelled");
  registry.fault = "none";
  await first.button("Try again").click();
  await expect(frameOf(first).getByText("from a package")).toBeVisible();
  await expect(bannerOf(first)).toHaveCount(0);
  await first.close();
  expect(fs.existsSync(path.join(home, "live.json"))).toBe(false);

  await registry.close();
  const later = await start(folder);
  await expect(frameOf(later).getByText("from a package")).toBeVisible();
  await later.press("Mod+,");
  await expect(later.dialog).toContainText(/Package store: \d+ kB/);
  await later.button("Empty the store").click();
  await expect(later.dialog).toContainText("Package store: empty");
  await later.button("Withdraw consent for add-on").click();
  await later.press("Escape");
  await expect(frameOf(later).getByText("<packaged-part>")).toBeVisible();
  await expect(later.button("Run scripts")).toBeVisible();
});

test("a broken script says why and where, the other demos go on, and a save mends it", async ({
  scratch,
  start,
}) => {
  const folder = writeScriptedAddOn(path.join(scratch, "add-on"), {
    Broken: { script: "\n\nlet = = 1;" },
    Packaged: PACKAGED,
    Throwing: { script: 'throw new Error("on purpose");' },
    Nameless: { script: "" },
    Working: { script: saying("working-part", '"working"') },
  });
  const app = await start(folder, "--scripts");
  await expect(bannerOf(app).getByRole("alert")).toContainText("Syntax error");
  await app.button("broken.js:3").click();
  await expect(app.highlighted).toContainText("let = = 1");
  await app.showDemo("Packaged");
  await expect(bannerOf(app).getByRole("alert")).toContainText("has no package words");
  await app.showDemo("Throwing");
  await expect(frameOf(app).getByText(/throwing\.js failed.*on purpose/)).toBeVisible();
  await app.showDemo("Nameless");
  await expect(noticeOf(app)).toContainText("No script defines <nameless-part>");
  await app.showDemo("Working");
  await expect(frameOf(app).getByText("working")).toBeVisible();

  await app.showDemo("Broken");
  writeFiles(path.join(folder, FRONTEND), {
    "broken.js": `import "./look.css";${saying("broken-part", '"mended"')}`,
    "look.css": "broken-part { color: teal; }",
  });
  await expect(frameOf(app).getByText("mended")).toHaveCSS("color", "rgb(0, 128, 128)");
  writeFiles(path.join(folder, FRONTEND), { "look.css": "broken-part { color: red; }" });
  await expect(frameOf(app).getByText("mended")).toHaveCSS("color", "rgb(255, 0, 0)");
});

test("Preview follows the Vaadin version and its theme", async ({ scratch, start }) => {
  const folder = writeScriptedAddOn(path.join(scratch, "add-on"), {});
  const use = (version: string, shell = "") =>
    writeFiles(folder, {
      "pom.xml": `<project><properties><vaadin.version>${version}</vaadin.version></properties></project>`,
      [demoPath("Shell")]: withImports(`package demo; ${shell}`),
    });
  use("23.3.0");
  const app = await start(folder);
  const look = () =>
    frameOf(app)
      .locator("vaadin-button")
      .evaluate((button) => {
        const has = (name: string) => getComputedStyle(button).getPropertyValue(name) !== "";
        const themes = ["lumo-primary-color", "aura-accent-color"].filter((name) =>
          has(`--${name}`),
        );
        return `${Reflect.get(button.constructor, "version").slice(0, 2)} ${themes.join()}`;
      })
      .catch(() => "");
  await expect(app.page.getByText("Written for Vaadin 23.3.0, drawn with 24")).toBeVisible();
  await expect.poll(look).toBe("24 lumo-primary-color");
  use("25.0.0");
  await expect.poll(look).toBe("25 aura-accent-color");
  use("25.0.0", "@StyleSheet(Lumo.STYLESHEET) class Shell implements AppShellConfigurator {}");
  await expect.poll(look).toBe("25 lumo-primary-color");
});

test("commands fetch and hold scripts only with --scripts, and outlive a kill", async ({
  scratch,
  home,
  registry,
  exportOf,
}) => {
  publishWords(registry);
  const folder = writeScriptedAddOn(path.join(scratch, "add-on"), { Packaged: PACKAGED });
  writeFiles(folder, { ".npmrc": `registry=${registry.url}of-the-repository/` });
  const cli = (...args: string[]) => runCli({ home, args, cwd: folder });
  const listed = async (...flags: string[]) =>
    JSON.parse((await cli("list", ".", "--preview", "--json", ...flags)).stdout);
  const partIn = (listing: Awaited<ReturnType<typeof listed>>) =>
    listing.groups[0].demos[0].preview.children[0];
  expect(partIn(await listed()).tag).toBe("#card");
  expect(unpackedPage(await exportOf(folder)).includes("from a package")).toBe(false);
  expect(registry.requests).toEqual([]);

  const output = path.join(scratch, "strict.html");
  const offline = await cli("export", ".", "--scripts", "--strict", "--offline", "-o", output);
  expect(offline.stderr).toMatch(/packaged\.js:1: error: words 1.0.0 has not been downloaded yet/);
  expect([offline.code, fs.existsSync(output)]).toEqual([1, false]);

  registry.fault = "stalled";
  const killed = spawn(process.execPath, [cliPath, "list", folder, "--scripts"], {
    env: environmentFor({ home }),
  });
  await expect.poll(() => registry.downloads).toHaveLength(1);
  killed.kill("SIGKILL");
  await once(killed, "exit");
  registry.fault = "none";
  const listing = await listed("--scripts");
  expect([partIn(listing).tag, listing.problems]).toEqual(["packaged-part", []]);
  expect(registry.requests.join()).not.toContain("of-the-repository");
});

test("--strict fails on a stand-in version, and a private package needs --include", async ({
  scratch,
  home,
  registry,
}) => {
  registry.publish("words", "1.0.1", { "index.js": 'export const word = "w";' }, { private: true });
  const folder = writeScriptedAddOn(path.join(scratch, "add-on"), { Packaged: PACKAGED });
  const output = path.join(scratch, "page.html");
  const exporting = (...flags: string[]) =>
    runCli({ home, args: ["export", folder, "--scripts", "-o", output, ...flags] });
  const strict = await exporting("--include", "words", "--strict");
  expect(strict.stderr).toMatch(/1\.0\.1 runs in its place.*not the declared version/s);
  expect([strict.code, fs.existsSync(output)]).toEqual([1, false]);
  expect((await exporting()).stderr).toContain("export with --include words");
});
