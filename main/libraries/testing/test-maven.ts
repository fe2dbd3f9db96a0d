import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { strToU8, zipSync } from "fflate";
import { pom } from "../../../shared/maven/testing/poms";
import { serveOnLoopback } from "../../git/testing/loopback";

export interface Published {
  /** The text of each class after its package line, by its qualified name. */
  classes?: Record<string, string>;
  resources?: Record<string, string>;
  pom?: string;
}

export const zip = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** An artifact's files, by their paths in a Maven repository. */
export function artifactFiles(coordinates: string, { classes = {}, ...rest }: Published) {
  const [group = "", name, version] = coordinates.split(":");
  const stem = `${group.replaceAll(".", "/")}/${name}/${version}/${name}-${version}`;
  const entries = (extension: string) =>
    Object.entries(classes).map(([className, text]) => [
      className.replaceAll(".", "/") + extension,
      `package ${className.replace(/\.\w+$/, "")};\n${text}`,
    ]);
  return {
    [`${stem}.pom`]: strToU8(pom(coordinates, rest.pom ?? "")),
    [`${stem}.jar`]: zip({ ...Object.fromEntries(entries(".class")), ...rest.resources }),
    [`${stem}-sources.jar`]: zip(Object.fromEntries(entries(".java"))),
  };
}

/** A Maven repository on loopback. */
export class TestMaven {
  url = "";
  close = async () => {};
  readonly files = new Map<string, Uint8Array>();
  readonly requests: { path: string; isPart: boolean; login: string | undefined }[] = [];
  /** The `user:password` that it asks for. */
  login: string | undefined;
  /** Answers in its place, if it gives true. */
  intercept: (path: string, response: ServerResponse) => boolean = () => false;

  static async start() {
    const maven = new TestMaven();
    return Object.assign(maven, await serveOnLoopback((...both) => maven.answer(...both)));
  }

  publish(coordinates: string, published: Published) {
    for (const entry of Object.entries(artifactFiles(coordinates, published))) this.put(...entry);
  }

  put(path: string, bytes: Uint8Array) {
    this.files.set(path, bytes);
    this.files.set(`${path}.sha1`, strToU8(createHash("sha1").update(bytes).digest("hex")));
  }

  /** The names of the jars that were downloaded whole. */
  get jars() {
    const whole = this.requests.filter(({ path, isPart }) => path.endsWith(".jar") && !isPart);
    return whole.map(({ path }) => path.replace(/.*\//, "")).toSorted();
  }

  /** A `settings.xml` with this as the mirror of Central, under the id `mirror`. */
  settings(more = "") {
    const mirror = `<id>mirror</id><mirrorOf>central</mirrorOf><url>${this.url}</url>`;
    return `<settings><mirrors><mirror>${mirror}</mirror></mirrors>${more}</settings>`;
  }

  private answer({ url = "", headers }: IncomingMessage, response: ServerResponse) {
    const path = new URL(url, this.url).pathname.slice(1);
    const given = headers.authorization ?? headers["proxy-authorization"];
    const login = given && atob(given.replace("Basic ", ""));
    const last = /^bytes=-(\d+)$/.exec(headers.range ?? "")?.[1];
    this.requests.push({ path, isPart: last !== undefined, login });
    const bytes = this.files.get(path);
    if (this.intercept(path, response)) return;
    if (this.login !== undefined && login !== this.login) response.writeHead(401).end();
    else if (!bytes) response.writeHead(404).end();
    else response.writeHead(last ? 206 : 200).end(last ? bytes.subarray(-Number(last)) : bytes);
  }
}
