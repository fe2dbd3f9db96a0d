// Plain JavaScript, as the build's scripts read it too.
const SYSTEM = `${process.platform}-${process.arch}`;
const IS_WINDOWS = process.platform === "win32";

/** esbuild's program. npm installs it for this system alone, and not at all with `--omit=optional`. */
export const esbuildProgram = {
  source: `node_modules/@esbuild/${SYSTEM}/${IS_WINDOWS ? "esbuild.exe" : "bin/esbuild"}`,
  /** In the built app. */
  target: `programs/${SYSTEM}/${IS_WINDOWS ? "esbuild.exe" : "esbuild"}`,
};
