import { toFailure } from "../../shared/errors/user-error";
import { requireCodePage } from "../../shared/pipeline/code-pages";
import { usageError, type Invocation } from "./parse-command";

/** The value of `--encoding`. A name that is no encoding is wrong usage. */
export async function encodingOption({
  encoding,
}: Invocation["options"]): Promise<string | undefined> {
  if (encoding === undefined) return undefined;
  await requireCodePage(encoding).catch((error: unknown) => {
    throw usageError(toFailure(error).message);
  });
  return encoding;
}
