/** A syntax tree takes some fifty times its text, in a WebAssembly memory that ends at 2 GB. */
export const JAVA_LIMITS = {
  parsedCharacters: 32 * 1024 * 1024,
  parseMilliseconds: 10_000,
} as const;
