import { looksLikeAddress } from "../../shared/address/parse-address";
import { isLink } from "../../shared/places/link";
import { call, listen } from "../api";
import { closeDialog } from "../state/dialogs";
import type { Navigation } from "../state/navigation/navigation";
import { attempt, mention } from "../state/notices";

type Open = Navigation["open"];

export function chooseFolder(open: Open): void {
  attempt(call("system.chooseFolder", null).then((input) => input !== null && open({ input })));
}

export function openExample(open: Open): void {
  attempt(call("system.examplePath", null).then((input) => open({ input })));
}

/** A second launch, and a pasted link. */
export function listenForOpening(open: Open): void {
  listen("open", (request) => {
    closeDialog();
    open(request);
  });
  addEventListener("paste", ({ target, clipboardData }) => {
    if (target instanceof Element && target.closest("input, textarea, dialog")) return;
    openIfAddress(open, clipboardData?.getData("text") ?? "");
  });
}

export function openIfAddress(open: Open, text: string): void {
  if (isLink(text) || looksLikeAddress(text)) open({ input: text.trim() });
  else
    mention(
      "That is not a repository's address. Paste a link such as https://github.com/owner/name.",
    );
}
