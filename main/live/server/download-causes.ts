import type { RunFailure } from "../../../shared/live/state";

/** Maven's ways to say that it lacks something. The group is the artifact. */
const MISSING =
  /(?:Could not (?:find|transfer) artifact|Failure to (?:find|transfer)|artifacts could not be resolved:) ([\w.:-]*\w)|([\w.-]+:[\w.:-]+) (?:was not found in|failed to transfer from) http/;

/** `group:name:jar:1.0` as people write it. */
function plainName(artifact: string): string {
  const parts = artifact.split(":");
  return parts.length > 3 ? [parts[0], parts[1], parts.at(-1)].join(":") : artifact;
}

function whyNot(line: string, artifact: string): string {
  const blocked = /Blocked mirror for repositories: \[.*?\((http:[^,\s)]+)/.exec(line)?.[1];
  if (blocked) {
    return `Maven refuses ${blocked}, as it is not encrypted. Change that address to https:// in the pom.`;
  }
  const host = /https?:\/\/(?:[^/@\s]*@)?([\w.-]+)/.exec(line)?.[1] ?? "its repository";
  if (/PKIX|SSLHandshake/.test(line)) {
    return `The JDK does not trust the certificate of ${host}. If a proxy stands between, add its certificate to the JDK.`;
  }
  if (/\b(status(?: code)?:?|HTTP) 40[137]\b|Unauthorized|Forbidden/i.test(line)) {
    return `${host} refuses access. Check the credentials in ~/.m2/settings.xml.`;
  }
  if (/during a previous attempt|was cached in the local repository/.test(line)) {
    return `It remembers that ${host} did not deliver it. Add -U to the command, so that it asks again.`;
  }
  if (/transfer/.test(line)) {
    return `${host} cannot be reached, and no other repository delivered it. Check the network, and the proxy in ~/.m2/settings.xml.`;
  }
  return artifact.endsWith("-SNAPSHOT")
    ? "It is an unpublished version from another project. Install that project with mvn install, or name a released version."
    : `${host} does not have it. Check its version and the pom's repositories.`;
}

export function mavenDownload(line: string): string | undefined {
  const match = MISSING.exec(line);
  const artifact = match?.[1] ?? match?.[2];
  return artifact && `Maven could not get ${plainName(artifact)}. ${whyNot(line, artifact)}`;
}

/** npm gives a code first, and the package on a later line. */
export function npmDownload(line: string, following: readonly string[]): string | undefined {
  const code = /\bnpm (?:ERR!|error) code (\w+)|\bERR_PNPM_(\w+)/
    .exec(line)
    ?.slice(1)
    .find(Boolean);
  if (!code) return undefined;
  const text = [line, ...following].join("\n");
  if (code === "ERESOLVE") {
    return "npm finds the frontend packages of this Vaadin release in conflict. Try a later release: add -Dvaadin.version=… to the command.";
  }
  if (/404|ETARGET|NO_MATCHING_VERSION/.test(code)) {
    const file = /https?:\/\/\S+?\/((?:@[\w.-]+\/)?[\w.-]+)\/-\/\S*?-(\d[\w.-]*)\.tgz/.exec(text);
    const named =
      /No matching version found for (\S+?)(?:\.?$| with a date)|'(\S+)' (?:is not in|could not)/m.exec(
        text,
      );
    const name = file ? `${file[1]}@${file[2]}` : (named?.[1] ?? named?.[2] ?? "a package");
    const other = name.startsWith("@vaadin/")
      ? "try another Vaadin release: add -Dvaadin.version=… to the command"
      : "the version that the add-on asks for";
    return `Your npm registry does not have ${name}. Check the registry in your .npmrc, or ${other}.`;
  }
  if (/ENOTFOUND|EAI_AGAIN|ECONN|ETIMEDOUT|CERT|META_FETCH_FAIL/.test(code)) {
    return `npm cannot reach its registry (${code}). Check the network, and the proxy in your .npmrc.`;
  }
  return `The frontend packages could not be installed (${code}). Fix what npm reports, and run again.`;
}

export const NO_NODE =
  /(?:Could not|Couldn't|Failed to|Unable to) (?:download|install|get) .*\bnode(?:js|\.js)?\b/i;
const OLD_NODE = /Node\.js version (\d+)\S* is older than the required minimum version (\d+)/;

/** Vaadin says why it downloads Node.js long before that fails, and only in passing. */
export function withNodeReason(failure: RunFailure, log: readonly string[]): RunFailure {
  const reason = log.find((line) => OLD_NODE.test(line));
  if (!reason || !NO_NODE.test(failure.lines[0] ?? "")) return failure;
  const [, found, needed] = OLD_NODE.exec(reason) ?? [];
  return {
    message: `Your Node.js ${found} is too old for this Vaadin, which could not download a newer one. Install Node.js ${needed} or later, or check the network.`,
    lines: [reason, ...failure.lines],
  };
}
