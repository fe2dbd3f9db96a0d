import * as path from "node:path";
import { dist, root } from "./paths.js";

/** @type {import("electron-builder").Configuration} */
export const config = {
  appId: "app.demo-browser",
  artifactName: "demo-browser-${version}-${os}-${arch}.${ext}",
  directories: { app: dist, buildResources: "build/icons", output: path.join(root, "release") },
  icon: "build/icons/icon.png",
  protocols: [{ name: "Demo Browser link", schemes: ["demo-browser"] }],
  publish: null,

  // The launcher and the command line run on plain Node, which a package does not have.
  files: ["**/*", "!main/cli*.js", "!main/launch*.js"],
  // Everything is bundled. False tells electron-builder not to look for node_modules.
  beforeBuild: () => false,
  asar: true,
  // Maven and git read the example as a real folder, and a program starts only from a real file.
  asarUnpack: ["examples/**", "programs/**"],
  extraResources: [{ from: dist, filter: ["LICENSE", "THIRD-PARTY-LICENSES.txt"] }],
  electronLanguages: ["en", "en-GB", "en_GB", "en-US"],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    grantFileProtocolExtraPrivileges: false,
    resetAdHocDarwinSignature: true,
  },

  linux: {
    target: ["AppImage", "deb"],
    executableName: "demo-browser",
    category: "Development",
    maintainer: "Demo Browser contributors",
  },
  // The default is --no-sandbox. The AppImage's own launcher adds it where the system allows no sandbox.
  appImage: { executableArgs: [] },
  deb: { recommends: ["git"] },
  mac: {
    target: [{ target: "dmg", arch: ["arm64", "x64"] }],
    category: "public.app-category.developer-tools",
    // An ad-hoc signature, as the project has no certificate. The hardened runtime needs a real one.
    identity: "-",
    hardenedRuntime: false,
  },
  win: { target: "nsis" },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
};
