import { filesIn, type Snippet, type Table } from "./tables";

const SNIPPETS_PER_CLASS = 200;
const USUAL_IMPORTS = `io math nio.charset text time time.format time.temporal util util.concurrent
  util.concurrent.atomic util.function util.regex util.stream`
  .split(/\s+/)
  .map((name) => `import java.${name}.*;`)
  .join(" ");

export interface Place {
  className: string;
  method: string;
}

/** The Java files that both sides run, and where each snippet is in them. */
export interface Program {
  files: Map<string, string>;
  places: Map<Snippet, Place>;
}

export function javaProgram(tables: readonly Table[]): Program {
  const files = new Map(filesIn("java"));
  const places = new Map<Snippet, Place>();
  for (const { snippets, imports } of tables) {
    for (let start = 0; start < snippets.length; start += SNIPPETS_PER_CLASS) {
      const name = `Snippets${files.size}`;
      const methods = snippets.slice(start, start + SNIPPETS_PER_CLASS).map((snippet, index) => {
        places.set(snippet, { className: `judged.${name}`, method: `run${index}` });
        const body = snippet.code.startsWith("{") ? snippet.code : `{ return ${snippet.code}; }`;
        return `public static Object run${index}() throws Throwable ${body}`;
      });
      const head = `package judged; ${USUAL_IMPORTS} ${imports}`;
      const body = `public class ${name} extends Fixtures {\n${methods.join("\n")}\n}`;
      files.set(`${name}.java`, `${head}\n${body}`);
    }
  }
  return { files, places };
}
