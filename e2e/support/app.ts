import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { expect, type ElectronApplication } from "@playwright/test";
import { dist } from "../../build/testing/built-app";
import { launchApp } from "./launch";
import { test as base } from "./own-display";
import { Reader } from "./reader";

export const DEMO_FOLDER = "src/test/java/org/example/statcard/demo";

/** The running app: its page, and what only the main process can do. */
export class App extends Reader {
  constructor(
    readonly electron: ElectronApplication,
    page: Reader["page"],
  ) {
    super(page);
  }

  async resize(width: number, height: number) {
    await this.electron.evaluate(
      ({ BrowserWindow }, [w, h]) => BrowserWindow.getAllWindows()[0].setContentSize(w, h),
      [width, height],
    );
    await expect.poll(() => this.page.evaluate(() => innerWidth)).toBe(width);
  }

  clipboard() {
    return this.electron.evaluate(({ clipboard }) => clipboard.readText());
  }

  /** Stands in for the user at the system's own file dialogs. */
  answerDialogs(file: string) {
    return this.electron.evaluate(({ dialog }, filePath) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [filePath] });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, file);
  }

  /** Keeps links from reaching a browser or an editor, and gives a way to read them. */
  async catchLinks() {
    const links = await this.electron.evaluateHandle(({ app, shell }) => {
      const caught: string[] = [];
      shell.openExternal = async (url) => void caught.push(url);
      shell.showItemInFolder = (file) => void caught.push(file);
      app.getApplicationNameForProtocol = () => "An editor";
      return caught;
    });
    return () => links.jsonValue();
  }

  clickMenu(id: string) {
    return this.electron.evaluate(({ Menu }, item) => {
      Menu.getApplicationMenu()!.getMenuItemById(item)!.click();
    }, id);
  }

  close() {
    return this.electron.close();
  }
}

interface Fixtures {
  scratch: string;
  home: string;
  /** A copy of the bundled example. */
  example: string;
  /** Starts the app with these arguments. An uncaught error in its page fails the test. */
  start: (...args: string[]) => Promise<App>;
}

export const test = base.extend<Fixtures>({
  scratch: async ({}, use) => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "démo tests ")));
    await use(folder);
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  home: ({ scratch }, use) => use(path.join(scratch, "home")),
  example: async ({ scratch }, use) => {
    const folder = path.join(scratch, "stat-card");
    fs.cpSync(path.join(dist, "examples", "stat-card"), folder, { recursive: true });
    await use(folder);
  },
  start: async ({ home }, use) => {
    const started: ElectronApplication[] = [];
    const errors: Error[] = [];
    await use(async (...args) => {
      const { app, page } = await launchApp({ home, args });
      started.push(app);
      page.on("pageerror", (error) => errors.push(error));
      await page.getByRole("contentinfo").waitFor();
      return new App(app, page);
    });
    await Promise.all(started.map((app) => app.close()));
    expect(errors).toEqual([]);
  },
});
