import { execFile } from "node:child_process";
import * as os from "node:os";
import * as path from "node:path";
import { UserError } from "../../shared/errors/user-error";
import { programIn, programOnPath } from "../tools/programs";

export interface Jdk {
  home: string;
  version: number;
}

const WAY_OUT = "then name its folder in the settings or in JAVA_HOME";

/** Reads `17.0.2` as 17 and `1.8` as 8. */
export function javaVersion(text: string | undefined): number | undefined {
  const major = /^(?:1\.)?(\d+)/.exec(text ?? "")?.[1];
  return major === undefined ? undefined : Number(major);
}

function settingsOf(java: string, env: NodeJS.ProcessEnv): Promise<string> {
  const options = { env, cwd: os.tmpdir(), timeout: 15_000, windowsHide: true };
  return new Promise((resolve) => {
    execFile(java, ["-XshowSettings:properties", "-version"], options, (error, _, stderr) =>
      resolve(error ? "" : stderr),
    );
  });
}

/** Asks the program itself, as the one on the PATH is often a link or a stub. */
async function inspect(java: string | undefined, env: NodeJS.ProcessEnv): Promise<Jdk | undefined> {
  const settings = java ? await settingsOf(java, env) : "";
  const runtime = /^\s*java\.home = (.+?)\s*$/m.exec(settings)?.[1];
  const version = javaVersion(/^\s*java\.specification\.version = (\S+)/m.exec(settings)?.[1]);
  if (!runtime || !version) return undefined;
  // Java 8 names the `jre` folder inside its JDK.
  const home = path.basename(runtime) === "jre" ? path.dirname(runtime) : runtime;
  return programIn(path.join(home, "bin"), "javac") ? { home, version } : undefined;
}

function javaIn(home: string | undefined): string | undefined {
  if (!home || !path.isAbsolute(home)) return undefined;
  return (
    programIn(path.join(home, "bin"), "java") ??
    programIn(path.join(home, "Contents", "Home", "bin"), "java")
  );
}

/** The JDK of the setting if there is one; else the first that is new enough of JAVA_HOME and PATH. */
export async function findJdk(
  setting: string,
  least: number,
  env: NodeJS.ProcessEnv,
): Promise<Jdk> {
  const candidates = setting
    ? [javaIn(setting)]
    : [javaIn(env.JAVA_HOME), programOnPath("java", env)];
  let tooOld: Jdk | undefined;
  for (const java of candidates) {
    const jdk = await inspect(java, env);
    if (jdk && jdk.version >= least) return jdk;
    tooOld ??= jdk;
  }
  if (tooOld) {
    throw new UserError(
      "jdk-too-old",
      `This build needs JDK ${least} or later, and ${tooOld.home} is JDK ${tooOld.version}. Install a newer one, ${WAY_OUT}.`,
    );
  }
  throw new UserError(
    "no-jdk",
    setting
      ? `There is no JDK in ${setting}. In the settings, name the folder that holds bin/javac, or clear the field.`
      : `No JDK was found in JAVA_HOME or on the PATH. Install JDK ${least} or later, ${WAY_OUT}.`,
  );
}
