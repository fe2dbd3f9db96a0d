/** What the readers of build files need of a repository. */
export interface BuildSource {
  readonly paths: readonly string[];
  has(path: string): boolean;
  bytes(path: string): Promise<Uint8Array>;
}

export type Scope = "main" | "test";

/** A folder that a build names, relative to its module. */
export interface BuildFolder {
  holds: "java" | "resources" | "frontend" | "webapp";
  scope: Scope;
  folder: string;
  /** For resources: where on the classpath they land. */
  target?: string | undefined;
}
