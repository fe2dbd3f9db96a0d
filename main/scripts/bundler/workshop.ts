import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import type { Location } from "../../../shared/errors/problem";
import { toFailure, UserError } from "../../../shared/errors/user-error";
import { decodeText } from "../../../shared/pipeline/decode";
import type { ScriptProblem } from "../../../shared/scripts/types";
import type { Obtained } from "../packages/packages";
import type { Build } from "./esbuild-program";
import { nameOf, onDisk, type ModuleFile } from "./module-file";
import { fileLeftOut } from "./publishing";
import type { Resolver } from "./resolver";

const utf8 = new TextDecoder("utf-8", { fatal: true });
const lenientUtf8 = new TextDecoder("utf-8");

/** A failure at a line of a file. */
export class SourceError extends UserError {
  constructor(
    code: string,
    message: string,
    readonly file: ModuleFile,
    readonly line: number,
  ) {
    super(code, message);
  }
}

/** A problem that already has its place, in something that the failing file needs. */
export class ImportedProblem extends UserError {
  constructor(readonly problem: ScriptProblem) {
    super(problem.code, problem.message);
  }
}

/** A problem in the repository links to its line; one in a package names it. */
export function problemAt(error: unknown, file: ModuleFile, line: number): ScriptProblem {
  if (error instanceof ImportedProblem) return error.problem;
  if (error instanceof SourceError && (error.file !== file || error.line !== line)) {
    return problemAt(error, error.file, error.line);
  }
  const { code, message } = toFailure(error);
  if (file.package) return { code, message: `${nameOf(file)}:${line}: ${message}` };
  const at: Location = { path: file.path, line };
  return file.path ? { code, message, at } : { code, message };
}

export function digest(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 32);
}

/** The tools of one stage of bundling, and the record of what it has read. */
export class Workshop {
  /** The digests of the repository's files; empty for one that could not be read. */
  readonly inputs: Record<string, string> = {};
  readonly packages = new Set<Obtained>();

  constructor(
    readonly build: Build,
    readonly resolver: Resolver,
    readonly files: RepositoryFiles,
    private readonly withheld: readonly string[],
  ) {}

  async bytes(file: ModuleFile): Promise<Uint8Array> {
    if (file.package) {
      this.packages.add(file.package);
      return readFileSync(onDisk(file.package, file.path) ?? "");
    }
    if (this.withheld.includes(file.path)) throw fileLeftOut(file.path);
    this.inputs[file.path] ??= "";
    const bytes = await this.files.bytes(file.path);
    this.inputs[file.path] = digest(bytes);
    return bytes;
  }

  async text(file: ModuleFile): Promise<string> {
    const bytes = await this.bytes(file);
    // Minified code has lines that are too long for the source pane, and fine for a bundle.
    try {
      return (file.package ? lenientUtf8 : utf8).decode(bytes);
    } catch {
      return decodeText(bytes, file.path);
    }
  }
}
