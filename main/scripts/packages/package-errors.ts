import { toFailure, UserError } from "../../../shared/errors/user-error";
import { errorCode } from "../../../shared/errors/error-code";

/** Without a login that the address may hold. */
export function registryName(url: string): string {
  return URL.canParse(url) ? new URL(url).host : "that your npm settings name";
}

export function registryFailure(what: string, url: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const code = errorCode(error) ?? "";
  const registry = `registry ${registryName(url)}`;
  if (code === "E404" || code === "E410") {
    return new UserError(
      "package-missing",
      `The ${registry} has no ${what}. Check the name in @NpmPackage, or name a registry that has it in the .npmrc in your home folder.`,
    );
  }
  if (code === "E403") {
    return new UserError(
      "package-forbidden",
      `The ${registry} refuses to give you ${what}. Log in with an account that may read it (npm login), or ask the registry's owner.`,
    );
  }
  if (["E401", "EOTP", "EAUTHIP", "EAUTHUNKNOWN"].includes(code)) {
    return new UserError(
      "registry-login",
      `The ${registry} refused your login for ${what}. Run npm login, or correct the token in the .npmrc in your home folder.`,
    );
  }
  if (/CERT|SELF_SIGNED|SIGNATURE/.test(code)) {
    return new UserError(
      "registry-certificate",
      `The certificate of the ${registry} is not trusted (${code}). Name its authority as cafile in the .npmrc in your home folder.`,
    );
  }
  if (/^E\d{3}$/.test(code) || code === "FETCH_ERROR" || error instanceof SyntaxError) {
    const answer = /^E\d/.test(code) ? `status ${code.slice(1)}` : "no usable answer";
    return new UserError(
      "registry-failed",
      `The ${registry} gave ${answer} for ${what}. Try again later, or check the registry and proxy in your npm settings.`,
    );
  }
  return new UserError(
    "registry-unreachable",
    `${what} could not be downloaded: the ${registry} cannot be reached (${code || "the connection broke"}). Check your network and proxy, and try again.`,
  );
}

export function notStored(what: string): UserError {
  return new UserError(
    "package-offline",
    `${what} has not been downloaded yet, and you are working offline. Go online once to get it.`,
  );
}

export function storeFailure(what: string, folder: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  const code = errorCode(error);
  return code === "ENOSPC" || code === "EDQUOT"
    ? new UserError(
        "disk-full",
        `${what} could not be stored: the disk is full. Free some space, or empty the package store in the settings, and try again.`,
      )
    : new UserError(
        "store-failed",
        `${what} could not be stored (${code ?? toFailure(error).message}). Check that ${folder} can be written to.`,
      );
}

export function badArchive(what: string, fault: string): UserError {
  return new UserError(
    "package-archive",
    `The archive of ${what} ${fault}, so none of it was kept. Tell the package's publisher, or name another version.`,
  );
}
