import { errorCode } from "../../shared/errors/error-code";
import { toFailure, UserError } from "../../shared/errors/user-error";
import type { Remote } from "../../shared/maven/settings";

const SETTINGS = "the settings.xml in your .m2 folder";

export function hostOf({ url }: Remote): string {
  return new URL(url).host;
}

export function missing(what: string, remotes: readonly Remote[]): UserError {
  const hosts = [...new Set(remotes.map(hostOf))].join(" or ");
  return new UserError("library-missing", `There is no ${what} at ${hosts}.`);
}

export function notStored(what: string): UserError {
  return new UserError(
    "library-offline",
    `The ${what} has not been downloaded yet, and you are working offline. Go online once to get it.`,
  );
}

export function refusal(what: string, remote: Remote, status: number): UserError {
  const host = hostOf(remote);
  if (status === 407) {
    return new UserError(
      "library-proxy",
      `Your proxy refused its login on the way to ${host}. Correct the proxy in ${SETTINGS}.`,
    );
  }
  if (status !== 401 && status !== 403) {
    return new UserError(
      "library-repository-failed",
      `${host} gave status ${status} for the ${what}. Try again later, or check the mirror and proxy in ${SETTINGS}.`,
    );
  }
  return new UserError(
    "library-login",
    Object.keys(remote.login).length > 0
      ? `${host} refused your login for the ${what}. Correct the server's entry in ${SETTINGS}. An encrypted password is not read; write \${env.NAME} in its place.`
      : `${host} does not give out the ${what} without a login. If you have one, name that repository and a server of the same id in ${SETTINGS}.`,
  );
}

export function unreachable(remote: Remote, error: unknown): UserError {
  const code = errorCode(error) ?? "the connection broke";
  return /CERT|SELF_SIGNED|SIGNATURE/.test(code)
    ? new UserError(
        "library-certificate",
        `The certificate of ${hostOf(remote)} is not trusted (${code}). Name a file with its authority in NODE_EXTRA_CA_CERTS.`,
      )
    : new UserError(
        "library-unreachable",
        `No library can be downloaded, as ${hostOf(remote)} cannot be reached (${code}). Check your network, and the mirror and proxy in ${SETTINGS}, and try again.`,
      );
}

export function badChecksum(what: string, remote: Remote, hasOne: boolean): UserError {
  return new UserError(
    "library-checksum",
    hasOne
      ? `The ${what} from ${hostOf(remote)} does not match its checksum, so it was thrown away. Try again; if it goes on, that repository or your proxy is changing the file.`
      : `${hostOf(remote)} has no checksum for the ${what}, so it is not used. Ask the repository's owner for one, or install the library with Maven.`,
  );
}

export function badArchive(what: string, fault: string): UserError {
  return new UserError(
    "library-archive",
    `The ${what} ${fault}, so none of it is used. Tell the library's publisher, or name another version.`,
  );
}

export function storeFailure(folder: string, error: unknown): UserError {
  const code = errorCode(error);
  return code === "ENOSPC" || code === "EDQUOT"
    ? new UserError(
        "disk-full",
        "A library could not be stored: the disk is full. Free some space, or empty the package store in the settings, and try again.",
      )
    : new UserError(
        "store-failed",
        `A library could not be stored (${code ?? toFailure(error).message}). Check that ${folder} can be written to.`,
      );
}
