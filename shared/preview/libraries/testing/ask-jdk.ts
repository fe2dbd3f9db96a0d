import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import { installedJdks } from "../../../../main/tools/installed-jdks";
import { thisMachine } from "../../../../main/tools/machine";
import type { Jdk } from "../../../live/state";
import type { Answer } from "./answer";
import { javaProgram } from "./program";
import { HOME, type Snippet, type Table } from "./tables";

/** The server that a demo is taken to run on. */
export const SERVER = [
  "user.language=en",
  "user.country=US",
  "user.timezone=UTC",
  "file.encoding=UTF-8",
];
/** These runs are too short for the optimising compiler to pay. */
export const SHORT_RUN = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

export async function tool(program: string, args: string[], cwd: string, env = process.env) {
  const shell = program === "mvn" && process.platform === "win32";
  try {
    await promisify(execFile)(program, args, { cwd, env, shell, maxBuffer: 2 ** 28 });
  } catch (error) {
    const { code, stdout, stderr } = error as { code: unknown; stdout: string; stderr: string };
    throw new Error(
      code === "ENOENT"
        ? `This suite needs ${program}. Install it, and put it on the PATH.`
        : `${program} failed.\n${stdout}${stderr}`,
    );
  }
}

export async function inNewFolder<Result>(
  work: (folder: string) => Promise<Result>,
): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), "demo-browser-jdk-"));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** The oldest and the newest of the installed JDKs that Vaadin 24 runs on. */
export async function findJudges(): Promise<Jdk[]> {
  const jdks = (await installedJdks(thisMachine())).filter(({ version }) => version >= 17);
  const [oldest, newest] = [jdks[0], jdks.at(-1)];
  if (oldest && newest) return oldest.version < newest.version ? [oldest, newest] : [oldest];
  throw new Error(
    "This suite needs JDK 17 or later. Install one, or name its folder in JAVA_HOME.",
  );
}

/** The jars of the real libraries, which Maven fetches on the first run. */
export function libraryPath(
  { home }: Jdk,
  folderOfPom = HOME,
  args: string[] = [],
): Promise<string> {
  return inNewFolder(async (folder) => {
    const list = path.join(folder, "class-path");
    const env = {
      ...process.env,
      JAVA_HOME: home,
      MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ""} ${SHORT_RUN.join(" ")}`,
    };
    await tool(
      "mvn",
      ["-B", "-q", "dependency:build-classpath", `-Dmdep.outputFile=${list}`, ...args],
      folderOfPom,
      env,
    );
    return readFile(list, "utf8");
  });
}

export function askJdk(
  jdk: Jdk,
  libraries: string,
  tables: Table[],
): Promise<Map<Snippet, Answer>> {
  const { files, places } = javaProgram(tables);
  const classPath = ["-cp", [".", path.join(HOME, "resources"), libraries].join(path.delimiter)];
  const [java = "", javac = ""] = ["java", "javac"].map((name) => path.join(jdk.home, "bin", name));
  return inNewFolder(async (folder) => {
    for (const [name, text] of files) await writeFile(path.join(folder, name), text);
    const compile = (args: string[]) =>
      tool(
        javac,
        [
          ...SHORT_RUN.map((each) => `-J${each}`),
          "-encoding",
          "UTF-8",
          "-nowarn",
          ...classPath,
          // Or else javac compiles the sources that some jars hold beside their classes.
          "-sourcepath",
          ".",
          "-d",
          ".",
          ...args,
        ],
        folder,
      );
    // Lombok is slow to go through thousands of snippets, so it sees only the class that uses it.
    await compile(["-processorpath", libraries, "Lombok.java"]);
    await compile(["-proc:none", ...[...files.keys()].filter((name) => name !== "Lombok.java")]);
    const lines = [...places.values()].map(({ className, method }) => `${className} ${method}`);
    await writeFile(path.join(folder, "places"), lines.join("\n"));
    const options = [...SHORT_RUN, ...SERVER.map((each) => `-D${each}`), ...classPath];
    await tool(java, [...options, "judged.Judge", "places", "answers"], folder);
    const answers: Answer[] = JSON.parse(await readFile(path.join(folder, "answers"), "utf8"));
    return new Map([...places.keys()].map((snippet, index) => [snippet, answers[index]]));
  });
}
