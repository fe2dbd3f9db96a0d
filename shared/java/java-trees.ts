import { LIMITS } from "../files/limits";
import { fileName } from "../files/paths";
import { warningAt, type Problem } from "../errors/problem";
import { UserError } from "../errors/user-error";
import { JavaFile } from "./java-file";
import { JAVA_LIMITS } from "./limits";
import { parseMended } from "./mend-grammar";
import { outlineOf } from "./outline";
import { firstSyntaxError, lineOf, type JavaParser, type SyntaxTree } from "./syntax";

/** Parses files within the limits, and owns their trees. A file past a limit reads as empty. */
export class JavaTrees {
  private readonly files = new Map<string, JavaFile>();
  private readonly trees: [text: string, tree: SyntaxTree][] = [];
  private readonly refusals = new Map<string, Problem>();
  private characters = 0;

  constructor(private readonly parser: JavaParser) {}

  file(path: string, text: string): JavaFile {
    let file = this.files.get(path);
    if (!file) {
      const outline = outlineOf(text);
      const { head, tooDeepAt } = outline;
      if (tooDeepAt !== null) {
        const line = text.slice(0, tooDeepAt).split("\n").length;
        const message = `${fileName(path)} is over the limit of ${LIMITS.nesting} nested brackets, so only its annotations are read. Flatten the code.`;
        this.refusals.set(path, warningAt({ path, line }, "too-deep", message));
      }
      file = new JavaFile(path, text, outline, (part) =>
        parseMended(tooDeepAt === null ? part : (head ?? ""), (each) => this.parse(path, each)),
      );
      this.files.set(path, file);
    }
    return file;
  }

  /** The problems in what has been parsed so far. */
  problems(): Problem[] {
    return [...this.files.values()].flatMap((file) => this.problemsOf(file, file.treeSoFar));
  }

  /** Why the file was refused, or else the tree's first syntax error. */
  problemsOf({ path }: JavaFile, tree: SyntaxTree): Problem[] {
    const refusal = this.refusals.get(path);
    if (refusal) return [refusal];
    const node = firstSyntaxError(tree.rootNode);
    if (!node) return [];
    const cause = node.isMissing ? `"${node.type}" is missing` : "this is not valid Java";
    const message = `Syntax error in ${fileName(path)}: ${cause}. Fix it; until then, what the file declares may be incomplete.`;
    return [warningAt({ path, line: lineOf(node) }, "java-syntax", message)];
  }

  /** The trees by their text. The caller deletes these copies. */
  copies(): Map<string, SyntaxTree> {
    return new Map([...new Map(this.trees)].map(([text, tree]) => [text, tree.copy()]));
  }

  /** Trees live in WebAssembly memory, which the garbage collector does not free in time. */
  dispose(): void {
    for (const [, tree] of this.trees.splice(0)) tree.delete();
    this.files.clear();
  }

  private parse(path: string, text: string): SyntaxTree {
    try {
      if (text !== "" && this.characters + text.length > JAVA_LIMITS.parsedCharacters) {
        const limit = `${JAVA_LIMITS.parsedCharacters / 1024 / 1024} MB of parsed Java`;
        throw new UserError("too-much-java", `The repository is over the limit of ${limit}.`);
      }
      this.characters += text.length;
      const tree = this.parser(text);
      this.trees.push([text, tree]);
      return tree;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `${error.message} So ${fileName(path)} is not read. Split it, or open its module alone.`;
      this.refusals.set(path, warningAt({ path, line: 1 }, error.code, message));
      return this.parse(path, "");
    }
  }
}
