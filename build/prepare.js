// npm runs this before it packs the project, also when it installs it from a git URL.
import { installAndBuild } from "./checkout.js";
import { runScript } from "./system/script.js";

await runScript(async () => {
  await installAndBuild();
  return 0;
});
