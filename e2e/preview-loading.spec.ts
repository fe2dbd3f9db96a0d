import * as fs from "node:fs";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { root } from "../build/paths";
import { demoPath, writeFiles } from "./support/add-on";
import { launchChromium } from "./support/launch";
import { Reader } from "./support/reader";
import { test, writeScriptedAddOn } from "./support/scripted-add-on";
import { frameOf, noticeOf, withImports } from "./support/views";

const SERVED = "src/test/resources/META-INF/resources/kit";
const dot = (size: number) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"/>`;
/** The header of a sound with one second of silence. */
const WAVE = "UklGRmQfAABXQVZFZm10IBAAAAABAAEAQB8AAEAfAAABAAgAZGF0YUAfAAA=";

/** Loads a file in each way that a page has, by names that only its run gives. */
const KIT = `
class Kit { static name = "kit"; }
const home = document.currentScript.src.replace("kit.js", "");
const make = (tag, properties, parent = document.body) => parent.appendChild(Object.assign(document.createElement(tag), properties));
const heard = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));
const until = async (look) => { while (!look()) await new Promise((resolve) => setTimeout(resolve, 20)); return look(); };
const WAYS = {
  script: async () => (await heard(make("script", { src: home + "plug-in.js" }), "load"), plugIn),
  inline: () => (make("script", { text: "var inline = 'ran'" }), until(() => window.inline)),
  fetch: async () => (await (await fetch("kit/two words.json?v=1")).json()).word,
  missing: async () => (await fetch("/kit/gone.json")).status,
  xhr: async () => {
    const request = new XMLHttpRequest();
    request.open("GET", home + "two%20words.json");
    request.responseType = "json";
    request.send();
    return (await heard(request, "load"), request.response.word);
  },
  picture: async () => { const image = new Image(); image.src = home + "a.svg"; await image.decode(); return image.width; },
  markup: () => {
    const shadow = make("div").attachShadow({ mode: "open" });
    shadow.innerHTML = '<img src="kit/b.svg">';
    return until(() => shadow.firstChild.naturalWidth);
  },
  sheet: async () => {
    await heard(make("link", { href: home + "css/skin.css", rel: "stylesheet" }), "load");
    const style = getComputedStyle(make("p", { className: "skinned", textContent: "Skinned" }));
    await until(() => style.backgroundImage.includes("data:image/svg"));
    return style.order;
  },
  font: async () => (await until(() => [...document.fonts].find((font) => font.family === "Kit" && font.status === "loaded"))).family,
  sound: async () => { const sound = new Audio(home + "quiet.wav"); await heard(sound, "loadedmetadata"); return sound.duration; },
  worker: async () => { const worker = new Worker(home + "worker.js"); worker.postMessage("early"); return (await heard(worker, "message")).data; },
  frame: async () => {
    const frame = make("iframe", { src: home + "page.html" });
    await heard(frame, "load");
    const page = frame.contentWindow.document;
    return page.querySelector("h1").ownerDocument.body.firstChild.textContent + (await until(() => page.querySelector("img").naturalWidth));
  },
};
function tryAll() {
  for (const [name, way] of Object.entries(WAYS)) way().then((result) => make("output", { id: name, textContent: result }));
}`;

const RESULTS = {
  script: "kit plugged in",
  inline: "ran",
  fetch: "é",
  missing: "404",
  xhr: "é",
  picture: "11",
  markup: "12",
  sheet: "7",
  font: "Kit",
  sound: "1",
  worker: "early helped é",
  frame: "Page11",
};

function writeKit(scratch: string) {
  const folder = writeScriptedAddOn(path.join(scratch, "kit"), {
    Kit: {
      script: `customElements.define("kit-part", class extends HTMLElement {});`,
      demo: 'UI.getCurrent().getPage().addJavaScript("context://kit/kit.js"); part.getElement().executeJs("tryAll()");',
    },
    Old: {
      script: `const holder = document.createElement("template");
        holder.innerHTML = \`<dom-module id="shared"><template><style>:host { order: 3; }</style></template></dom-module>
          <dom-module id="old" theme-for="vaadin-button"><template><style include="shared">:host { z-index: 4; }</style></template></dom-module>\`;
        document.head.append(holder.content);
        customElements.define("old-part", class extends HTMLElement {
          connectedCallback() {
            this.innerHTML = "<button>Save it</button><button>Ask</button>";
            this.firstChild.onclick = () => {
              const href = URL.createObjectURL(new Blob(["a,b"]));
              Object.assign(document.createElement("a"), { href, download: "rows.csv" }).click();
              URL.revokeObjectURL(href);
            };
            this.lastChild.onclick = () => confirm("Sure?");
          }
        });`,
      demo: 'add(new Button("Themed"));',
    },
    Blank: {
      script: `customElements.define("blank-part", class extends HTMLElement {
        connectedCallback() { this.append(Object.assign(document.createElement("script"), { src: "https://cdn.invalid/chart.js" })); }
      });`,
    },
  });
  writeFiles(folder, {
    [`${SERVED}/kit.js`]: KIT,
    [`${SERVED}/plug-in.js`]: 'const plugIn = Kit.name + " plugged in";',
    [`${SERVED}/two words.json`]: '{ "word": "é" }',
    [`${SERVED}/a.svg`]: dot(11),
    [`${SERVED}/b.svg`]: dot(12),
    [`${SERVED}/css/skin.css`]: `@import "base.css"; /* url(never.png) */ .unused { background: url(never.png) }
      @font-face { font-family: Kit; src: url(../kit.woff); } .skinned { background: url('../a.svg'); font-family: Kit; }`,
    [`${SERVED}/css/base.css`]: ".skinned { order: 7; }",
    [`${SERVED}/worker.js`]: `importScripts("helper.js");
      onmessage = async ({ data }) => postMessage([data, helped, (await (await fetch("two words.json")).json()).word].join(" "));`,
    [`${SERVED}/helper.js`]: 'const helped = "helped";',
    [`${SERVED}/page.html`]: '<h1>Page</h1><img src="a.svg">',
  });
  const icons = path.join(root, "node_modules/@vaadin/vaadin-lumo-styles/font-icons.js");
  const [, font] = /base64,([^)]+)\)/.exec(fs.readFileSync(icons, "utf8"))!;
  fs.writeFileSync(path.join(folder, SERVED, "kit.woff"), font, "base64");
  const sound = [Buffer.from(WAVE, "base64"), Buffer.alloc(8000, 128)];
  fs.writeFileSync(path.join(folder, SERVED, "quiet.wav"), Buffer.concat(sound));
  return folder;
}

async function useKit(reader: Reader) {
  const frame = frameOf(reader);
  for (const [way, result] of Object.entries(RESULTS))
    await expect(frame.locator(`output#${way}`)).toHaveText(result);
  await expect(reader.demoPane.locator(".preview")).toHaveAttribute("data-state", "settled");
  await reader.button("1 file not loaded, 1 assumption").click();
  await expect(reader.demoPane.getByRole("list", { name: "Not loaded" })).toContainText(
    "kit/gone.json",
  );

  await reader.showDemo("Old");
  await expect(frame.locator("old-part")).toBeVisible();
  // What a page's script has left behind is gone.
  await expect(frame.locator("output")).toHaveCount(0);
  await expect(frame.getByRole("button", { name: "Themed" })).toHaveCSS("order", "3");
  await expect(frame.getByRole("button", { name: "Themed" })).toHaveCSS("z-index", "4");
  await frame.getByRole("button", { name: "Ask" }).click();
  await expect(noticeOf(reader)).toContainText("no dialog for confirm(“Sure?”)");
  await frame.getByRole("button", { name: "Save it" }).click();
  await expect(noticeOf(reader)).toContainText("offers a download: rows.csv");
}

test("the app's frame loads what a server would serve, and says why a pane is empty", async ({
  start,
  scratch,
}) => {
  const app = await start(writeKit(scratch), "--scripts");
  await useKit(app);
  const filePath = path.join(scratch, "saved.csv");
  await app.answerDialogs(filePath);
  await noticeOf(app).getByRole("button", { name: "Save" }).click();
  await expect.poll(() => fs.existsSync(filePath) && fs.readFileSync(filePath, "utf8")).toBe("a,b");

  await app.showDemo("Blank");
  await expect(app.demoPane.locator(".preview-blank")).toContainText(
    /cdn\.invalid\/chart\.js: Preview runs no script from the network/,
  );
});

test("an export's frame loads the same, with no request", async ({ exportOf, scratch }) => {
  const file = await exportOf(writeKit(scratch), "--scripts");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    const sent: string[] = [];
    page.on("requestfailed", (request) => {
      if (request.failure()?.errorText !== "csp") sent.push(request.url());
    });
    page.on("requestfinished", (request) => sent.push(request.url()));
    await page.goto(pathToFileURL(file).href);
    const reader = new Reader(page);
    await useKit(reader);
    const download = page.waitForEvent("download");
    await noticeOf(reader).getByRole("button", { name: "Save" }).click();
    expect((await download).suggestedFilename()).toBe("rows.csv");
    expect(fs.readFileSync(await (await download).path(), "utf8")).toBe("a,b");
    expect(sent.filter((url) => !/^(blob|data):/.test(url))).toEqual([pathToFileURL(file).href]);
  } finally {
    await browser.close();
  }
});

test("the reader can hide a view's layout, and save a file that its Java makes", async ({
  start,
  scratch,
}) => {
  const folder = path.join(scratch, "shop");
  writeFiles(folder, {
    "pom.xml": "<project><artifactId>shop</artifactId></project>",
    [demoPath("Shell")]: withImports(`package demo;
      public class Shell extends Div implements RouterLayout { public Shell() { add(new H1("Shop")); } }`),
    [demoPath("Rows")]: withImports(`package demo; import com.vaadin.flow.server.*;
      @Route(value = "rows", layout = Shell.class) public class Rows extends Div { public Rows() {
        add(new Anchor(new StreamResource("Šňůra 2.csv", () -> new java.io.ByteArrayInputStream("é,30".getBytes(java.nio.charset.StandardCharsets.UTF_8))), "Get"));
      } }`),
  });
  const app = await start(folder);
  await expect(frameOf(app).getByRole("heading")).toHaveText("Shop");
  await app.choose("More for the preview", "Layouts");
  await expect(frameOf(app).getByRole("heading")).toHaveCount(0);

  const file = path.join(scratch, "saved.csv");
  await app.answerDialogs(file);
  await frameOf(app).getByRole("link", { name: "Get" }).click();
  await expect(noticeOf(app)).toContainText("Šňůra 2.csv");
  await noticeOf(app).getByRole("button", { name: "Save" }).click();
  await expect.poll(() => fs.existsSync(file) && fs.readFileSync(file, "utf8")).toBe("é,30");
});
