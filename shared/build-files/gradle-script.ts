import { LIMITS } from "../files/limits";
import { JAVA_NON_CODE } from "../java/non-code";

export interface Statement {
  /** The heads of the blocks around it, outermost first, such as `sourceSets main`. */
  blocks: string;
  text: string;
}

const TOKEN = new RegExp(String.raw`${JAVA_NON_CODE.source}|[\w.]+|[^]`, "g");
const LONGEST = 2000;

/** A Groovy or Kotlin script's statements, without comments. Nothing of it is run. */
export function statementsOf(script: string): Statement[] {
  const statements: Statement[] = [];
  const open: { blocks: string; brackets: number }[] = [];
  let [blocks, text, brackets] = ["", "", 0];
  const end = (): void => {
    if (text.trim() !== "") statements.push({ blocks, text: text.trim().slice(0, LONGEST) });
    text = "";
  };
  for (const [token] of script.matchAll(TOKEN)) {
    if (/^\/[/*]/.test(token)) continue;
    if (token === "{" && open.length < LIMITS.nesting) {
      open.push({ blocks, brackets });
      const head = text.trim();
      end();
      [blocks, brackets] = [`${blocks} ${head}`.slice(0, LONGEST), 0];
    } else if (token === "}") {
      end();
      ({ blocks, brackets } = open.pop() ?? { blocks: "", brackets: 0 });
    } else if (
      token === ";" ||
      (token === "\n" && brackets <= 0 && !/[,=] ?$/.test(text.slice(-2)))
    ) {
      end();
    } else {
      brackets += token === "(" || token === "[" ? 1 : token === ")" || token === "]" ? -1 : 0;
      text += token === "\n" ? " " : token;
    }
  }
  end();
  return statements;
}

const NAME = String.raw`["']?([\w.-]+)["']?`;
const VALUE = String.raw`["']([^"']*)["']`;
const EXTRA = String.raw`(?:(?:rootProject|project)\.)?(?:ext|extra)`;
const ASSIGNMENTS = [
  String.raw`^(?:(?:const |final )?(?:def|val|var|String)\s+|${EXTRA}\.)?(\w+)(?:\s*:\s*String)?\s*(?:=|by\s+extra\()\s*${VALUE}`,
  String.raw`^(?:${EXTRA}\.)?set\s*\(?\s*${NAME}\s*,\s*${VALUE}`,
  String.raw`^${EXTRA}\[${NAME}\]\s*=\s*${VALUE}`,
].map((pattern) => new RegExp(pattern));

/** The variable that a statement sets to a string. */
export function assignmentIn({ text }: Statement): [name: string, value: string][] {
  const [, name, value] = ASSIGNMENTS.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  return name && value !== undefined ? [[name, value]] : [];
}

export function propertiesOf(text: string): [name: string, value: string][] {
  const settings = text
    .replace(/\\\n[ \t]*/g, "")
    .matchAll(/^[ \t]*([\w.-]+)[ \t=:]+["']?([^\n"']*)/gm);
  return Array.from(settings, ([, name = "", value = ""]) => [name, value.trim()]);
}
