import { call } from "../api";
import { attempt } from "./notices";

export function openInBrowser(url: string): void {
  attempt(call("system.openLink", { url }));
}

export function copyText(text: string, what: string): void {
  attempt(call("system.copy", { text }), `Copied ${what}.`);
}
