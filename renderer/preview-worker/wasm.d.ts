declare module "*.wasm?inline-bytes" {
  /** The file in Base64. */
  const content: string;
  export default content;
}
