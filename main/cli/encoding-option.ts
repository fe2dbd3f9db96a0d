import { toFailure } from "../../shared/errors/user-error";
import { requireEncoding } from "../../shared/pipeline/decode";
import { usageError, type Invocation } from "./parse-command";

/** The value of `--encoding`. A name that is no encoding is wrong usage. */
export function encodingOption({ encoding }: Invocation["options"]): string | undefined {
  try {
    if (encoding !== undefined) requireEncoding(encoding);
    return encoding;
  } catch (error) {
    throw usageError(toFailure(error).message);
  }
}
