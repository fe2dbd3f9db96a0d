import type { Bridge, Emit } from "../../shared/contract/contract";
import type { ExportData } from "../../shared/export/export-data";
import { toOutcome, UserError } from "../../shared/errors/user-error";
import { editHandlers } from "./edit-handlers";
import { exportHandlers } from "./export-handlers";
import { frameHandlers } from "./frame-handlers";
import { reviewHandlers } from "./review-handlers";

/** The contract, answered from the data in the page. */
export function createExportBridge(data: ExportData): Bridge {
  const events = new EventTarget();
  const emit: Emit = (event, detail) =>
    void events.dispatchEvent(new CustomEvent(event, { detail }));
  const plain = exportHandlers(data, emit);
  const handlers: Partial<Record<string, (input: never) => unknown>> = {
    ...plain,
    ...editHandlers(data, emit, plain),
    ...frameHandlers(data.hosts),
    ...reviewHandlers(data),
  };
  return {
    call: (name, input) =>
      toOutcome(async () => {
        // As over IPC, no answer comes before the caller has gone on.
        await Promise.resolve();
        const handler = handlers[name];
        if (!handler) throw new UserError("desktop-only", "That needs the Demo Browser app.");
        return { result: (await handler(input as never)) as never };
      }),
    on(event, listener) {
      const forward = (received: Event): void => listener((received as CustomEvent<never>).detail);
      events.addEventListener(event, forward);
      return () => events.removeEventListener(event, forward);
    },
    pathOf: () => "",
  };
}
