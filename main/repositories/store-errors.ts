import { UserError } from "../../shared/errors/user-error";
import { errorCode } from "../../shared/errors/error-code";
import { diskFull } from "../git/git-errors";

/** Runs work that writes below `folder`, and turns the system's refusals into sentences. */
export async function writingTo<T>(folder: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const code = errorCode(error);
    if (error instanceof UserError || code === undefined) throw error;
    if (code === "ENOSPC" || code === "EDQUOT") throw diskFull();
    throw new UserError(
      "store-unwritable",
      `${folder} cannot be written to (${code}). Check its permissions, or set DEMO_BROWSER_HOME to another folder.`,
    );
  }
}

export function notStored(what: string): UserError {
  return new UserError(
    "offline",
    `${what} is not stored on this computer, and offline mode is on. Turn offline mode off to fetch it.`,
  );
}
