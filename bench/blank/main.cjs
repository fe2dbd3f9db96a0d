// The baseline: an Electron window of the app's size with nothing in it.
const { app, BrowserWindow, Menu } = require("electron");

const PAGE = `<p>Blank</p><script>requestAnimationFrame(() => setTimeout(() => performance.mark("first-code")))</script>`;

app.setPath("userData", process.env.DEMO_BROWSER_HOME ?? "");
Menu.setApplicationMenu(null);
void app
  .whenReady()
  .then(() => new BrowserWindow({ width: 1360, height: 860 }).loadURL(`data:text/html,${PAGE}`));
