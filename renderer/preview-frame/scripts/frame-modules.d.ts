/** Made by the build: Lit's, Polymer's and Vaadin's modules, each run when it is first asked for. */
declare module "virtual:frame-modules" {
  const modules: Record<string, () => unknown>;
  export default modules;
}
