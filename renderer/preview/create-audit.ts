import { createEffect, createSignal, on, type Accessor } from "solid-js";
import { toFailure } from "../../shared/errors/user-error";
import type { Finding, FrameEvent } from "../../shared/preview/messages/frame-messages";
import { call } from "../api";
import type { DemoRun } from "./demo-run";

export interface AuditResult {
  findings: readonly Finding[];
  failure: string | null;
}

export interface Audit {
  state: Accessor<AuditResult | "running" | undefined>;
  /** The element of the finding that the reader has chosen. */
  chosen: Accessor<number | null>;
  choose: (node: number | null) => void;
  start: () => void;
  close: () => void;
  take: (event: Extract<FrameEvent, { kind: "audited" }>) => void;
}

/** An accessibility check of the demo as it stands. It ends with the run whose elements it names. */
export function createAudit(run: Accessor<DemoRun | undefined>): Audit {
  const [state, setState] = createSignal<AuditResult | "running">();
  const [chosen, choose] = createSignal<number | null>(null);
  let latest = 0;
  const close = (): void => {
    latest++;
    setState(undefined);
    choose(null);
  };
  createEffect(on(run, close));
  return {
    state,
    chosen,
    choose,
    close,
    start() {
      close();
      const id = latest;
      setState("running");
      call("preview.auditScript", null).then(
        (script) => id === latest && run()?.send({ kind: "audit", id, script }),
        (error: unknown) => setState({ findings: [], failure: toFailure(error).message }),
      );
    },
    take({ id, findings, failure }) {
      if (id !== latest || state() !== "running") return;
      // A card is Preview's own, and says nothing about the component that it stands for.
      const own = findings.filter(({ node }) => node === null || !run()?.origins.isCard(node));
      setState({ findings: own, failure });
    },
  };
}
