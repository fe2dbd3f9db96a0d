import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { test as base } from "vitest";
import { frameModules } from "../../../build/bundle/frame-modules";
import { root } from "../../../build/paths";
import { RepositoryFiles } from "../../../shared/catalog/repository-files";
import { openBundle } from "../../../shared/scripts/open-bundle";
import type { ScriptBundle, ScriptPlan } from "../../../shared/scripts/types";
import { openFileSource } from "../../files/open-source";
import { writeFiles } from "../../git/testing/test-repository";
import { esbuildProgram } from "../bundler/esbuild-path";
import { makeBundle } from "../bundler/make-bundle";
import type { Publishing } from "../bundler/publishing";
import { TestRegistry } from "./test-registry";

export const FRONTEND = "src/main/resources/META-INF/frontend";

export interface Project {
  /** Below the frontend folder. Each of the top folder whose name starts with "main" is an entry. */
  files: Record<string, string>;
  packages?: Record<string, string>;
  assets?: ScriptPlan["assets"];
  offline?: boolean;
  trustsStored?: boolean;
  publishing?: Publishing;
  /** More lines for the user's .npmrc. */
  npmrc?: string;
  /** In place of esbuild's own. */
  program?: string;
}

const builtIn = frameModules(24).then(({ files, mains }) => ({
  modules: Object.keys(files),
  mains,
}));

export function planOf({ files, packages = {}, assets }: Project): ScriptPlan {
  const at = { path: "src/main/java/Component.java", line: 7 };
  return {
    module: "",
    vaadin: 24,
    frontend: [FRONTEND],
    assets,
    entries: Object.keys(files)
      .filter((name) => name.startsWith("main"))
      .map((name) => ({ id: name, kind: "module", reference: `./${name}`, at })),
    packages: Object.entries(packages).map(([name, version]) => ({ name, version })),
  };
}

/** Opens a bundle as the frame does, with `frame` for the modules that are built in. */
export function opened(bundle: ScriptBundle, frame: Record<string, unknown> = {}) {
  return openBundle(bundle, {
    builtIn: (name) => frame[`frame:${name}`],
    import: async (address) => ({ default: `served ${address}` }),
    // oxlint-disable-next-line typescript/no-explicit-any -- Each test knows what its own script exports.
  }) as (entry: string) => Record<string, any>;
}

export function exportsOf(bundle: ScriptBundle, entry: string, frame?: Record<string, unknown>) {
  return { ...opened(bundle, frame)(entry) };
}

export const test = base.extend<{
  scratch: string;
  registry: TestRegistry;
  bundle: (project: Project) => Promise<ScriptBundle>;
}>({
  scratch: async ({}, use) => {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "scripts ")));
    await use(folder);
    fs.rmSync(folder, { recursive: true, force: true });
  },
  registry: async ({}, use) => {
    const registry = await TestRegistry.start();
    await use(registry);
    await registry.close();
  },
  bundle: ({ scratch, registry }, use) =>
    use(async (project) => {
      const folder = path.join(scratch, "add-on");
      writeFiles(path.join(folder, FRONTEND), project.files);
      const source = openFileSource({ kind: "folder", root: folder });
      return makeBundle(new RepositoryFiles(source, await source.list()), planOf(project), {
        home: path.join(scratch, "home"),
        offline: project.offline ?? false,
        trustsStored: project.trustsStored,
        publishing: project.publishing,
        env: registry.settingsIn(scratch, project.npmrc),
        onProgress: () => {},
        builtIn: await builtIn,
        esbuild: {
          program: project.program ?? path.join(root, esbuildProgram.source),
          wasm: path.join(root, "node_modules", "esbuild-wasm", "esbuild.wasm"),
        },
        build: "test",
      });
    }),
});
