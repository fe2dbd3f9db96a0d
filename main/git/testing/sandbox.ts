import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { pathToFileURL } from "node:url";
import { errorCode } from "../../../shared/errors/error-code";
import { TestRepository, writeFiles, type Files } from "./test-repository";

const GITHUB = ["https://github.com/", "git@github.com:", "ssh://git@github.com/"];

/** A temporary folder with a git configuration of its own, in which `remotes` is GitHub. */
export class Sandbox {
  readonly root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), "demo-git-")));
  readonly home = this.path("home");
  readonly remotes = this.path("remotes");
  readonly env: Record<string, string> = {
    GIT_CONFIG_GLOBAL: this.path("gitconfig"),
    GIT_CONFIG_NOSYSTEM: "1",
    // Whatever a test gets wrong, git cannot speak https or ssh to a real host.
    GIT_ALLOW_PROTOCOL: "file:http",
    no_proxy: "127.0.0.1",
  };

  constructor() {
    this.configure("[user]\nname = Test\nemail = test@example.invalid");
    this.configure("[uploadpack]\nallowFilter = true\n[include]\npath = github");
    this.routeGitHubTo(`${pathToFileURL(this.remotes).href}/`);
  }

  path(...names: string[]) {
    return path.join(this.root, ...names);
  }

  /** Adds to the user's own git configuration. */
  configure(text: string) {
    fs.appendFileSync(this.path("gitconfig"), `${text}\n`);
  }

  routeGitHubTo(base: string) {
    const rules = GITHUB.map((prefix) => `insteadOf = ${prefix}\n`).join("");
    fs.writeFileSync(this.path("github"), `[url "${base}"]\n${rules}`);
  }

  /** Makes github.com/OWNER/NAME. */
  remote(ownerAndName: string, ...initFlags: string[]) {
    return new TestRepository(path.join(this.remotes, ownerAndName), this.env, initFlags);
  }

  repository(name: string) {
    return new TestRepository(this.path(name), this.env);
  }

  folder(name: string, files: Files = {}) {
    fs.mkdirSync(this.path(name), { recursive: true });
    writeFiles(this.path(name), files);
    return this.path(name);
  }

  script(name: string, body: string) {
    writeFiles(this.root, { [name]: `#!/bin/sh\n${body}\n` });
    fs.chmodSync(this.path(name), 0o755);
    return this.path(name);
  }

  /** Every file below a folder of the sandbox, with "/". Another process may be deleting them. */
  files(name: string): string[] {
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(this.path(name), { withFileTypes: true });
    } catch (error) {
      if (errorCode(error) === "ENOENT") return [];
      throw error;
    }
    const below = (folder: string) =>
      this.files(`${name}/${folder}`).map((file) => `${folder}/${file}`);
    return entries
      .flatMap((entry) => (entry.isDirectory() ? below(entry.name) : entry.name))
      .toSorted();
  }

  /** Empty for a file that is not there. */
  read(name: string) {
    return fs.existsSync(this.path(name)) ? fs.readFileSync(this.path(name), "latin1") : "";
  }

  /** Their names and bytes, to compare or to search. */
  contents(name: string) {
    return Object.fromEntries(this.files(name).map((file) => [file, this.read(`${name}/${file}`)]));
  }

  removeRemotes() {
    fs.rmSync(this.remotes, { recursive: true });
  }

  dispose() {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }
}
