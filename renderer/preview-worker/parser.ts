import grammar from "tree-sitter-java/tree-sitter-java.wasm?inline-bytes";
import { Language, Parser } from "web-tree-sitter";
import runtime from "web-tree-sitter/web-tree-sitter.wasm?inline-bytes";
import type { JavaParser, SyntaxTree } from "../../shared/java/syntax";

/** A tree takes some fifty times its text. */
const KEPT_CHARACTERS = 500_000;

/** At once: a worker has nothing else to do, and V8 compiles each function only as it first runs. */
function compile(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

/** Its memory makes V8 collect garbage, which is quick while the player's tables are not made yet. */
const started = Parser.init({
  locateFile: () => "",
  instantiateWasm: (
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
  ) => {
    const module = compile(runtime);
    done(new WebAssembly.Instance(module, imports), module);
  },
});

/** Parses for one player after another. The demos of an add-on share most of their files. */
export class SharedParser {
  private readonly kept = new Map<string, SyntaxTree>();
  private lent: SyntaxTree[] = [];

  private constructor(
    private readonly parser: Parser,
    private readonly onProgress: () => void,
  ) {}

  static async create(onProgress: () => void): Promise<SharedParser> {
    await started;
    return new SharedParser(
      new Parser().setLanguage(Language.loadSync(compile(grammar))),
      onProgress,
    );
  }

  readonly parse: JavaParser = (text) => {
    const tree =
      this.kept.get(text) ??
      this.parser.parse(text, null, { progressCallback: () => this.onProgress() });
    if (!tree) throw new Error("A Java file could not be parsed.");
    this.kept.delete(text);
    this.kept.set(text, tree);
    const copy = tree.copy();
    this.lent.push(copy);
    return copy;
  };

  /** Frees the last player's trees, which live in WebAssembly memory. */
  release(): void {
    for (const tree of this.lent.splice(0)) tree.delete();
    let characters = 0;
    for (const [text, tree] of [...this.kept].toReversed()) {
      if ((characters += text.length) <= KEPT_CHARACTERS) continue;
      tree.delete();
      this.kept.delete(text);
    }
  }
}
