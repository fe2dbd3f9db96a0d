import { UserError } from "../../shared/errors/user-error";

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A page from a plain http host has no clipboard API, but may still fill a copy event.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    addEventListener("copy", fill);
    // oxlint-disable-next-line typescript/no-deprecated
    const copied = document.execCommand("copy");
    removeEventListener("copy", fill);
    if (!copied)
      throw new UserError(
        "copy-refused",
        "The browser did not allow copying. Select the text and copy it.",
      );
  }
}
