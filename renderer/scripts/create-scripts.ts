import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import { moduleAt } from "../../shared/catalog/variables";
import { toFailure, type Failure } from "../../shared/errors/user-error";
import type { ScriptsOffer } from "../../shared/scripts/calls";
import { pickedComponents } from "../../shared/scripts/drawn-with";
import {
  needsScripts,
  type Look,
  type ScriptBundle,
  type ScriptSetup,
  type VaadinMajor,
} from "../../shared/scripts/types";
import { call, listen } from "../api";
import type { ModeProps } from "../state/reading/mode-props";
import { afterPaintIfCurrent } from "../ui/after-paint";

/** A stored bundle comes sooner than this, and cards that were drawn meanwhile would only flicker. */
const PATIENCE_MILLISECONDS = 500;

/** Where one demo's scripts stand. */
export interface ScriptsState {
  subject: string;
  offer: ScriptsOffer | null;
  bundle: ScriptBundle | null;
  /** Why there is no bundle, although the user has agreed. */
  failure: Failure | null;
  waiting: boolean;
}

export interface Scripts {
  state: Accessor<ScriptsState | undefined>;
  setup: Accessor<ScriptSetup | "pending">;
  phase: Accessor<string>;
  retry: () => void;
}

function lookFor(usual: Look, vaadin: VaadinMajor): Look {
  return vaadin === usual.vaadin ? usual : { vaadin, theme: "lumo" };
}

function setupOf({ offer, bundle }: ScriptsState): ScriptSetup {
  const frame = { ...(offer?.look ?? { vaadin: 24, theme: "lumo" }), scripts: bundle?.id ?? null };
  if (!bundle) return { frame, run: null };
  return { frame, run: { bundle, entries: offer?.entries ?? [] } };
}

function identityOf(setup: ScriptSetup | "pending"): string {
  if (setup === "pending") return setup;
  return JSON.stringify([setup.frame, setup.run?.entries.map(({ id }) => id)]);
}

/** Finds out what the demo on show needs and, with the user's consent, gets it. */
export function createScripts(props: ModeProps): Scripts {
  const repository = createMemo(() => props.repository);
  const demoId = createMemo(() => props.demo.id);
  const major = createMemo(() => {
    const module = moduleAt(repository().catalog, props.demo.module);
    return pickedComponents(props.variables.vaadin, module, props.desktop);
  });
  const subject = createMemo(() =>
    JSON.stringify([repository().key.id, repository().key.ref, demoId(), major()]),
  );
  const [state, setState] = createSignal<ScriptsState>();
  const [phase, setPhase] = createSignal("");
  const [asked, askAgain] = createSignal({ retry: false });
  let held: { owner: string; bundle: ScriptBundle } | undefined;
  let answered = asked();

  listen("scripts.consent", ({ id }) => id === repository().key.id && askAgain({ retry: false }));
  listen(
    "scripts.progress",
    ({ id, progress }) => id === repository().key.id && setPhase(progress.phase),
  );

  const load = async (
    retry: boolean,
    show: (state: Partial<ScriptsState>) => void,
  ): Promise<void> => {
    const { key } = repository();
    const [about, before] = [subject(), state()];
    const picked = major();
    const usual = await call("scripts.offer", { repository: key, demoId: demoId() });
    const offer = { ...usual, look: lookFor(usual.look, picked) };
    const { vaadin } = offer.look;
    const owner = JSON.stringify([key.id, key.ref, offer.module, vaadin]);
    const known = held?.owner === owner ? held.bundle : null;
    if (offer.consent === "missing" || offer.consent === "unavailable") return show({ offer });
    // A demo with no scripts of its own stays in the frame that is there.
    if (offer.consent === "given" && !needsScripts(offer)) return show({ offer, bundle: known });

    // After a save, what runs goes on running until its successor is there.
    const running = before?.subject === about && before.bundle ? before : { offer };
    setPhase("");
    const wait = (): void => show({ ...running, waiting: true });
    const timer = setTimeout(
      wait,
      before?.subject === about && (retry || !before.bundle) ? 0 : PATIENCE_MILLISECONDS,
    );
    try {
      const { module } = offer;
      const request = { repository: key, module, vaadin, known: known?.id ?? null, retry };
      const bundle = (await call("scripts.bundle", request)) ?? known;
      if (bundle) held = { owner, bundle };
      show({ offer, bundle });
    } catch (error) {
      show({ offer, failure: toFailure(error) });
    } finally {
      clearTimeout(timer);
    }
  };

  createEffect(
    on([repository, demoId, asked, major], ([, , request]) => {
      const retry = request !== answered && request.retry;
      answered = request;
      let current = true;
      onCleanup(() => (current = false));
      const nothing = {
        subject: subject(),
        offer: null,
        bundle: null,
        failure: null,
        waiting: false,
      };
      const show = (known: Partial<ScriptsState>): void => {
        if (current) setState({ ...nothing, ...known });
      };
      // A demo that cannot be read says so itself.
      afterPaintIfCurrent(() => void load(retry, show).catch(() => show({})));
    }),
  );

  const setup = createMemo<ScriptSetup | "pending">((before) => {
    const known = state();
    const next = known?.subject === subject() ? setupOf(known) : "pending";
    return identityOf(next) === identityOf(before) ? before : next;
  }, "pending");
  return { state, setup, phase, retry: () => askAgain({ retry: true }) };
}
