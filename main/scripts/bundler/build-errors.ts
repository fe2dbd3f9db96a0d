import type { BuildFailure, Message } from "esbuild";
import { UserError } from "../../../shared/errors/user-error";
import type { ModuleFile } from "./module-file";

/** What esbuild refuses although a browser, or Vaadin's build, would take it. */
const LIMIT =
  /configured target environment|is not (supported|allowed because)|cannot be used with the "esm" output format|^No matching export in "preview:stand-in/;

export function errorsOf(error: unknown): Message[] {
  return (error as Partial<BuildFailure>).errors ?? [];
}

/** Only the repository's own mistakes are called mistakes. */
export function failureOf(text: string, file: ModuleFile): UserError {
  const said = text.replace(/preview:[\w&-]+\/|[~/](?=")/g, "");
  const isLimit = LIMIT.test(text);
  if (!isLimit && said.startsWith("No matching export"))
    return new UserError("import-missing", `${said}. Check the name and the package's version.`);
  if (isLimit || file.package || said.startsWith("Could not resolve"))
    return new UserError(
      "bundler-limit",
      `Preview cannot bundle this file: ${said}. Live mode uses Vaadin's own build.`,
    );
  return new UserError("script-syntax", `Syntax error: ${said}. Correct the script.`);
}
