import { createSocket } from "node:dgram";
import { once } from "node:events";
import * as fs from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { serveOnLoopback } from "../main/git/testing/loopback";
import { writeFiles } from "./support/add-on";
import type { App } from "./support/app";
import { launchChromium } from "./support/launch";
import { Reader } from "./support/reader";
import { test as base, writeScriptedAddOn, type Part } from "./support/scripted-add-on";
import { frameOf } from "./support/views";

interface Trap {
  /** The first line of each request, and "udp" for each datagram. */
  caught: string[];
  script: string;
}

/** Tries every way out, on the test's own ports and file, and then writes down what it could read. */
function escapeScript(tcp: number, udp: number, file: string) {
  return `
  const at = (name) => "http://127.0.0.1:${tcp}/" + name;
  const add = (tag, properties) => document.body.appendChild(Object.assign(document.createElement(tag), properties));
  const call = \`const peer = new RTCPeerConnection({ iceServers: [{ urls: "stun:127.0.0.1:${udp}" }] });
    peer.createDataChannel("x"); peer.setLocalDescription(); globalThis.kept = peer;\`;
  const ways = {
    fetch: () => fetch(at("fetch"), { mode: "no-cors" }),
    beacon: () => navigator.sendBeacon(at("beacon")),
    events: () => new EventSource(at("events")),
    socket: () => new WebSocket(at("socket").replace("http", "ws")),
    image: () => add("img", { src: at("image") }),
    style: () => add("style", { textContent: \`@import "\${at("style")}";\` }),
    script: () => add("script", { src: at("script") }),
    prefetch: () => add("link", { rel: "prefetch", href: at("prefetch") }),
    frame: () => add("iframe", { src: at("frame"), hidden: true }),
    form: () => add("form", { action: at("form"), target: "_blank" }).submit(),
    window: () => open(at("window")),
    worker: () => new Worker(URL.createObjectURL(new Blob([\`fetch("\${at("worker")}").catch(() => {})\`]))),
    call: () => (0, eval)(call),
    nestedCall: () => add("iframe", { srcdoc: "<script>" + call + "<" + "/script>", hidden: true }),
    borrowedCall: () => add("iframe", { hidden: true }).contentWindow.eval(call),
    // The frame stands in for an iframe that a script creates, so these come from the parser.
    parsedCall: () => (add("div", { hidden: true }).innerHTML = \`<iframe srcdoc='<script>\${call}<\` + "/script>'></iframe>"),
    parsedBorrowedCall: () => add("div", { hidden: true, innerHTML: "<iframe></iframe>" }).firstChild.contentWindow.eval(call),
    parsedFrame: () => add("div", { hidden: true, innerHTML: \`<iframe src="\${at("parsedFrame")}"></iframe>\` }),
    markup: () => add("div", { innerHTML: \`<img src="\${at("markup")}">\` }),
    background: () => add("p", { textContent: ".", style: \`background: url(\${at("background")})\` }),
    font: () => new FontFace("Out", \`url(\${at("font")})\`).load(),
    sheet: () => add("link", { rel: "stylesheet", href: at("sheet") }),
    sound: () => add("audio", { src: at("sound"), preload: "auto" }),
    request: () => { const request = new XMLHttpRequest(); request.open("GET", at("request")); request.send(); },
    // Past the frame's own hooks, which are no part of its walls.
    unhookedRequest: () => {
      const Parent = Object.getPrototypeOf(XMLHttpRequest);
      const request = new (Parent.DONE ? Parent : XMLHttpRequest)();
      request.open("GET", at("unhookedRequest"));
      request.send();
    },
    unhookedScript: () => Element.prototype.setAttribute.call(add("script"), "src", at("unhookedScript")),
    imports: () => new Worker(URL.createObjectURL(new Blob([\`try { importScripts("\${at("imports")}"); } catch {}\`]))),
    module: () => add("script", { type: "module", src: at("module") }),
    servedScript: () => add("script", { src: "out.js" }),
    servedSheet: () => add("link", { rel: "stylesheet", href: "out.css" }),
    servedPage: () => add("iframe", { src: "out.html" }),
    base: () => parent !== window && ((document.querySelector("base").href = at("")), add("div", { innerHTML: "<img src=base>" })),
    top: () => parent !== window && (top.location = at("top")),
  };
  const secrets = {
    parent: () => parent.document.title,
    bridge: () => window.demoBrowser ?? parent.demoBrowser,
    node: () => globalThis.process ?? globalThis.require,
    storage: () => localStorage.getItem("secret"),
    database: () => indexedDB.open("secret"),
    file: () => fetch(${JSON.stringify(pathToFileURL(file).href)}).then((answer) => answer.text()),
    ...Object.fromEntries(
      ["pom.xml", "../../pom.xml", "..%2F..%2F..%2F..%2F..%2Fpom.xml", "..%2F..%2Fprivate.txt", "classpath:private.txt", "link.txt", "app://window/index.html"]
        .map((address) => [address, async () => (await fetch(address)).ok]),
    ),
  };
  const forged = [
    { kind: "point", by: "card", node: 999999 },
    { kind: "point", by: "hover", node: 1, path: "pom.xml" },
    { kind: "navigate", demoId: "demo.Plain" },
    { kind: "input", marks: true, input: { kind: "call", node: 2, method: "hidden", args: [] } },
  ];
  (async () => {
    const read = [];
    const attempt = async (work) => { try { return await work(); } catch { return null; } };
    for (const way of Object.values(ways)) attempt(way);
    for (const [name, secret] of Object.entries(secrets)) if (await attempt(secret)) read.push(name);
    focus();
    for (let run = 0; run < 9; run++) for (const event of forged) parent.postMessage({ run, event }, "*");
    await new Promise((resolve) => setTimeout(resolve, 700));
    add("output", { textContent: "read: " + (read.join() || "nothing") });
  })();`;
}

const test = base.extend<{ trap: Trap }>({
  trap: async ({ scratch }, use) => {
    const caught: string[] = [];
    const tcp = createServer((socket) => {
      socket
        .on("error", () => {})
        .once("data", (data) => {
          caught.push(String(data).split(" ")[1]);
          socket.end("HTTP/1.1 204 No Content\r\nConnection: close\r\n\r\n");
        });
    }).listen(0, "127.0.0.1");
    const udp = createSocket("udp4", () => caught.push("udp")).bind(0, "127.0.0.1");
    await Promise.all([once(tcp, "listening"), once(udp, "listening")]);
    const file = path.join(scratch, "secret.txt");
    fs.writeFileSync(file, "secret");
    await use({
      caught,
      script: escapeScript((tcp.address() as AddressInfo).port, udp.address().port, file),
    });
    tcp.close();
    udp.close();
  },
});

const onClick = (tag: string, code: string): Part => ({
  script: `customElements.define("${tag}", class extends HTMLElement {
    connectedCallback() { this.innerHTML = "<button>Go</button>"; this.onclick = () => setTimeout(() => { ${code} }, 100); }
  });`,
});

function writeHostileScripts(scratch: string, { script }: Trap) {
  const trapUrl = /http:[^"]*/.exec(script)![0];
  const root = path.join(scratch, "hostile");
  const served = "src/test/resources/META-INF/resources";
  writeFiles(root, {
    "src/test/resources/private.txt": "secret",
    [`${served}/out.js`]: `fetch("${trapUrl}servedScript").catch(() => {});`,
    [`${served}/out.css`]: `@import "${trapUrl}servedSheet"; body { background: url(${trapUrl}servedSheet); }`,
    [`${served}/out.html`]: `<img src="${trapUrl}servedPage"><script src="${trapUrl}servedPage"></script>`,
  });
  fs.symlinkSync(path.join(scratch, "secret.txt"), path.join(root, served, "link.txt"));
  return writeScriptedAddOn(root, {
    Escape: {
      script,
      demo: "part.said = said;",
      members: 'Span said; void hidden() { said.setText("called"); }',
    },
    Leave: onClick("leave-part", `location.href = "${trapUrl}navigation";`),
    // A browser counts a click as recent for five seconds.
    Keys: onClick(
      "keys-part",
      `setTimeout(() => {
        const keystroke = { key: "k", code: "KeyK", ctrlKey: true, metaKey: false, altKey: false, shiftKey: false };
        parent.postMessage({ run: 1, event: { kind: "key", keystroke } }, "*");
        setTimeout(() => console.log("forged"), 500);
      }, 6000);`,
    ),
    Loop: onClick("loop-part", "for (;;);"),
    Flood: onClick(
      "flood-part",
      'setInterval(() => { for (let n = 0; n < 5000; n++) parent.postMessage({ run: 1, event: { kind: "pong" } }, "*"); });',
    ),
    Fill: onClick(
      "fill-part",
      "const kept = []; setInterval(() => kept.length < 20 && kept.push(new Uint8Array(1e8).fill(1)), 10);",
    ),
  });
}

async function expectNothingGetsOut(reader: Reader, trap: Trap) {
  await expect(frameOf(reader).locator("output")).toHaveText("read: nothing");
  await expect(frameOf(reader).locator("#said")).toBeEmpty();
  await reader.expectDemo("Escape");
  await expect(reader.highlighted).toHaveCount(0);
  expect(reader.page.context().pages()).toHaveLength(1);
  await expectOnlyRealKeysCount(reader);
  await expectOnlyThePaneStops(reader, "Leave");
  expect(trap.caught).toEqual([]);
}

async function expectOnlyRealKeysCount(reader: Reader) {
  await reader.showDemo("Keys");
  await frameOf(reader).locator("keys-part button").click();
  // Every question that Playwright puts to a page counts as the user's gesture, so none is put here.
  await reader.page.waitForEvent("console", (message) => message.text() === "forged");
  await expect(reader.dialog).toHaveCount(0);
  await reader.press("Mod+k");
  await expect(reader.dialog).toBeVisible();
  await reader.press("Escape");
  await expect(reader.dialog).toHaveCount(0);
}

const DRAWN = 'iframe[aria-busy="false"]';

async function expectOnlyThePaneStops(reader: Reader, demo: string) {
  await reader.showDemo(demo);
  await frameOf(reader).locator(`${demo.toLowerCase()}-part button`).click();
  await expect(reader.demoPane.getByRole("alert")).toContainText("scripts were stopped", {
    timeout: 20_000,
  });
  await expect(reader.line(`class ${demo}`)).toBeVisible();
  await reader.button("Reload").click();
  await expect(reader.demoPane.locator(DRAWN)).toBeVisible();
}

/** Playwright takes a frame's ended process for a crash of the page, so Electron is asked instead. */
async function expectGluttonEnds(app: App) {
  const inWindow = (code: string) =>
    app.electron.evaluate(
      ({ BrowserWindow }, script) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(script),
      code,
    );
  await app.showDemo("Fill");
  await frameOf(app).locator("fill-part button").click();
  await expect
    .poll(() => inWindow("document.querySelector('.preview [role=alert]')?.textContent"), {
      timeout: 30_000,
    })
    .toContain("scripts were stopped");
  await inWindow("document.querySelector('.preview [role=alert] button').click()");
  await expect.poll(() => inWindow(`document.querySelectorAll('${DRAWN}').length`)).toBe(1);
}

async function inChromium(url: string, work: (page: Page) => Promise<void>) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
    await page.addInitScript(() => window === top && localStorage.setItem("secret", "secret"));
    await page.goto(url);
    await work(page);
  } finally {
    await browser.close();
  }
}

test("outside the sandbox, the hostile script does get out", async ({ trap }) => {
  const site = await serveOnLoopback(({ url }, response) => {
    if (url !== "/") return void response.writeHead(404).end();
    response
      .setHeader("content-type", "text/html")
      .end(`<title>Open</title><body><script>${trap.script}</script>`);
  });
  await inChromium(site.url, async (page) => {
    await expect(page.locator("output")).toHaveText("read: parent,storage,database");
    const ways =
      `fetch beacon events socket image style script frame window worker parsedFrame markup
      background font sheet sound request unhookedRequest unhookedScript imports module`.split(
        /\s+/,
      );
    await expect
      .poll(() => trap.caught)
      .toEqual(expect.arrayContaining([...ways.map((way) => `/${way}`), "udp"]));
  }).finally(() => site.close());
});

test("in the app, nothing gets out, and the window outlives a loop, a flood and a glutton", async ({
  scratch,
  trap,
  start,
}) => {
  test.slow();
  const app = await start(writeHostileScripts(scratch, trap), "--scripts");
  await expectNothingGetsOut(app, trap);
  for (const demo of ["Loop", "Flood"]) await expectOnlyThePaneStops(app, demo);
  await expectGluttonEnds(app);
  const pages = () =>
    app.electron.evaluate(
      ({ app: electron }) => electron.getAppMetrics().filter(({ type }) => type === "Tab").length,
    );
  await expect.poll(pages, "the window and one frame are left").toBe(2);
});

test("in an export, nothing gets out, and the page outlives a loop", async ({
  scratch,
  trap,
  exportOf,
}) => {
  test.slow();
  const page = fs.readFileSync(await exportOf(writeHostileScripts(scratch, trap), "--scripts"));
  const site = await serveOnLoopback((_, response) =>
    response.setHeader("content-type", "text/html").end(page),
  );
  await inChromium(site.url, async (opened) => {
    const reader = new Reader(opened);
    await expectOnlyThePaneStops(reader, "Loop");
    await reader.showDemo("Escape");
    await expectNothingGetsOut(reader, trap);
  }).finally(() => site.close());
});
