import type { BrowserWindow } from "electron";
import * as v from "valibot";
import { CALL_CHANNEL } from "../../shared/contract/channels";
import { calls, type CallName, type Handlers } from "../../shared/contract/contract";
import { toOutcome, UserError } from "../../shared/errors/user-error";
import { WINDOW_URL } from "./app-protocol";

/** Their results are long texts or bytes. */
const AS_THEY_ARE = ["scripts.bundle", "preview.file"];

function isCallName(name: unknown): name is CallName {
  return typeof name === "string" && Object.hasOwn(calls, name);
}

/** Answers the contract's calls, from the window's own page only and with checked arguments only. */
export function serveCalls<Names extends CallName = CallName>(
  window: BrowserWindow,
  handlers: Handlers<NoInfer<Names>>,
): void {
  window.webContents.ipc.handle(CALL_CHANNEL, (event, name: unknown, input: unknown) =>
    toOutcome(async () => {
      const frame = event.senderFrame;
      if (
        event.sender !== window.webContents ||
        frame?.parent !== null ||
        frame.url.split("#")[0] !== WINDOW_URL
      ) {
        throw new UserError("call-refused", "Only the app's own window may make calls.");
      }
      if (!isCallName(name) || !Object.hasOwn(handlers, name))
        throw new UserError("call-refused", "There is no such call.");
      const checked = v.safeParse(calls[name].input, input);
      if (!checked.success) {
        throw new UserError(
          "call-refused",
          `The argument of ${name} is wrong: ${checked.issues[0].message}.`,
        );
      }
      const result = await (handlers[name as Names] as (checkedInput: unknown) => unknown)(
        checked.output,
      );
      // Many small objects cross the bridge sooner as JSON, and a few long texts sooner as they are.
      return AS_THEY_ARE.includes(name) ? { result } : JSON.stringify({ result });
    }),
  );
}
