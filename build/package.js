// `npm run package`: this system's installers in release/, or with --dir the unpacked app alone.
import { installAndBuild } from "./checkout.js";
import { config } from "./electron-builder.js";
import { root } from "./paths.js";
import { runScript, SetupError } from "./system/script.js";

await runScript(async (args) => {
  if (args.some((argument) => argument !== "--dir")) {
    throw new SetupError("Usage: npm run package -- [--dir]");
  }
  await installAndBuild();
  const { build } = await import("electron-builder");
  try {
    await build({ projectDir: root, config, dir: args.includes("--dir"), publish: "never" });
  } catch (error) {
    throw new SetupError(
      `Packaging failed: ${error instanceof Error ? error.message : String(error)}\n` +
        "It downloads Electron and its installer tools from GitHub, so check that connection first.",
    );
  }
  return 0;
});
