import { looksLikeAddress } from "../../shared/address/parse-address";
import { isLink } from "../../shared/places/link";
import { call, listen } from "../api";
import { closeDialog } from "../dialogs/open-dialog";
import { open } from "../navigation/navigation";
import { attempt, mention } from "../status/notices";

export function chooseFolder(): void {
  attempt(call("system.chooseFolder", null).then((input) => input !== null && open({ input })));
}

export function openExample(): void {
  attempt(call("system.examplePath", null).then((input) => open({ input })));
}

/** A second launch, and a pasted link. */
export function listenForOpening(): void {
  listen("open", (request) => {
    closeDialog();
    open(request);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    if (target instanceof Element && target.closest("input, textarea, dialog")) return;
    openIfAddress(clipboardData?.getData("text") ?? "");
  });
}

export function openIfAddress(text: string): void {
  if (isLink(text) || looksLikeAddress(text)) open({ input: text.trim() });
  else
    mention(
      "That is not a repository's address. Paste a link such as https://github.com/owner/name.",
    );
}
