import { serveOnLoopback } from "../../main/git/testing/loopback";
import { test as base } from "../support/app";

/** What a page of CommonsDemo does, as far as the app relies on it. */
const SCRIPT = `
window.Vaadin = window.Vaadin || {};
Vaadin.Flow = Vaadin.Flow || {};
const connector = () => Vaadin.Flow.fcCodeViewerConnector;
Vaadin.Flow.fcCodeViewerConnector = {
  highlight() {},
  highlightOnHover(element, id) {
    element.addEventListener("mouseenter", () => connector().highlight(id));
    element.addEventListener("mouseleave", () => connector().highlight(null));
  },
};
function show() {
  document.documentElement.setAttribute("theme", "light");
  const name = location.pathname.split("/").at(-1);
  // As in CommonsDemo 5, a demo with no source leaves the last split in place.
  if (name === "about" && document.querySelector("h1")) return;
  document.querySelector("main").outerHTML = \`
    <main class="commons-demo-split-layout" style="display: flex; flex: 1">
      <div id="content" style="width: 50%">
        <h1>\${name}</h1>
        <p>Orders</p>
        <a href="/stat-card/styling">Styling</a>
        <a href="http://localhost:\${location.port}/away">Away</a>
        <a href="http://localhost:\${location.port}/popup" target="_blank">Popup</a>
      </div>
      <div style="width: 50%"><code-viewer>Its own source</code-viewer></div>
    </main>\`;
  connector().highlightOnHover(document.querySelector("p"), "orders");
}
document.addEventListener("click", (event) => {
  if (event.target.origin !== location.origin) return;
  event.preventDefault();
  history.pushState(null, "", event.target.href);
  show();
});
for (const tab of document.querySelectorAll("vaadin-tab")) {
  tab.onclick = () => (document.querySelector("h1").textContent = tab.textContent);
}
show();`;

const PAGE = `<!doctype html>
<body style="margin: 0">
  <div style="display: flex; flex-direction: column; height: 100vh; padding: 16px">
    <vaadin-tabs><vaadin-tab>First</vaadin-tab><vaadin-tab>Second</vaadin-tab></vaadin-tabs>
    <main></main>
    <div class="demo-footer">Its own footer</div>
  </div>
  <script>${SCRIPT}</script>`;

interface StandInServer {
  url: string;
  /** Paths that get a server error. */
  broken: string[];
  /** Paths that get no answer. */
  silent: string[];
  requested: string[];
  close: () => Promise<void>;
}

export const test = base.extend<{ server: StandInServer }>({
  server: async ({}, use) => {
    const paths = { broken: [] as string[], silent: [] as string[], requested: [] as string[] };
    const server = await serveOnLoopback(({ url = "" }, response) => {
      paths.requested.push(url);
      if (paths.silent.includes(url)) return;
      const broken = paths.broken.includes(url);
      response.writeHead(broken ? 500 : 200, { "Content-Type": "text/html" });
      response.end(broken ? "<p>Broken</p>" : PAGE);
    });
    await use({ ...server, ...paths });
    await server.close();
  },
});
