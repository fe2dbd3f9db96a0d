import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { parseXml, type XmlElement } from "@rgrove/parse-xml";
import { errorCode } from "../../shared/errors/error-code";
import { toFailure, UserError } from "../../shared/errors/user-error";
import { MavenSettings } from "../../shared/maven/settings";
import { decodeDeclared } from "../../shared/pipeline/decode-declared";

export function xmlIn(bytes: Uint8Array, name: string): XmlElement | undefined {
  const { text } = decodeDeclared(bytes, name);
  return parseXml(text.trimStart(), { ignoreUndefinedEntities: true }).root ?? undefined;
}

/** The user's own Maven settings, and the caches of Maven and Gradle. Nothing is written to them. */
export class UserMaven {
  readonly settings: MavenSettings;
  private readonly mavenCache: string;
  private readonly gradleCache: string;

  /** Throws where the settings are broken: going on without them would pass the user's mirror by. */
  constructor(env: NodeJS.ProcessEnv) {
    const home = env.HOME ?? env.USERPROFILE ?? os.homedir();
    const variables = Object.entries(env).map(([name, value]) => [`env.${name}`, value] as const);
    const option = (name: string): string | undefined => {
      const pattern = new RegExp(String.raw`(?:^|\s)(?:${name})(?:"([^"]+)"|(\S+))`);
      const [, quoted, plain] =
        pattern.exec(`${env.MAVEN_ARGS ?? ""} ${env.MAVEN_OPTS ?? ""}`) ?? [];
      return quoted ?? plain;
    };
    const file = option("(?:-s|--settings)[ =]") ?? path.join(home, ".m2", "settings.xml");
    this.settings = new MavenSettings(readSettings(file), {
      ...Object.fromEntries(variables),
      "user.home": home,
    });
    this.mavenCache =
      option("-Dmaven.repo.local=") ??
      (this.settings.localRepository || path.join(home, ".m2", "repository"));
    const gradle = env.GRADLE_USER_HOME ?? path.join(home, ".gradle");
    this.gradleCache = path.join(gradle, "caches", "modules-2", "files-2.1");
  }

  /** `file` is a path in a Maven repository. */
  find(file: string): string | undefined {
    const parts = file.split("/");
    const [name = "", version = "", fileName = ""] = parts.slice(-3);
    const folder = path.join(this.gradleCache, parts.slice(0, -3).join("."), name, version);
    const inGradle = namesIn(folder).map((hash) => path.join(folder, hash, fileName));
    return [path.join(this.mavenCache, file), ...inGradle].find((each) => fs.existsSync(each));
  }

  /** `folder` is an artifact's folder in a Maven repository. */
  versions(folder: string): string[] {
    const parts = folder.split("/");
    const name = parts.pop() ?? "";
    return [
      ...namesIn(path.join(this.mavenCache, folder)),
      ...namesIn(path.join(this.gradleCache, parts.join("."), name)),
    ].filter((version) => this.find(`${folder}/${version}/${name}-${version}.pom`));
  }

  /** Whether Maven noted that a cached file came from Central, with no login. */
  cameFromCentral(cached: string): boolean {
    const notes = path.join(path.dirname(cached), "_remote.repositories");
    return (
      !this.settings.hasLogin("central") &&
      fs.existsSync(notes) &&
      fs.readFileSync(notes, "latin1").includes(`${path.basename(cached)}>central=`)
    );
  }
}

function namesIn(folder: string): string[] {
  return fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? fs.readdirSync(folder)
    : [];
}

function readSettings(file: string): XmlElement | undefined {
  try {
    return xmlIn(fs.readFileSync(file), file);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    // Only the first line is told, as the parser quotes the file, which may hold a password.
    const [cause] = toFailure(error).message.split("\n");
    throw new UserError(
      "maven-settings",
      `${file} cannot be read: ${cause}. Correct it; until then no library is used.`,
    );
  }
}
