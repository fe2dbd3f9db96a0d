import { createEffect, createMemo, createSignal, on, onCleanup, type Accessor } from "solid-js";
import type { RepositoryView } from "../../shared/contract/views";
import type { LibrariesAnswer } from "../../shared/maven/calls";
import { call, listen } from "../api";
import type { ModeProps } from "../state/reading/mode-props";

/** The first preview does not share the processor with the question of what it might download. */
const NEEDS_AFTER_MILLISECONDS = 400;

export interface Libraries {
  /** A new object whenever the demo's libraries have changed, as after a save. */
  repository: Accessor<RepositoryView>;
  answer: Accessor<LibrariesAnswer | undefined>;
  /** While consent is missing: the classes that only a library can have. */
  needs: Accessor<string[]>;
  /** What is being downloaded, if anything is. */
  phase: Accessor<string | undefined>;
  retry: () => void;
}

/** Gets the Maven libraries of the demo on show, once the user has agreed to that. */
export function createLibraries(props: ModeProps): Libraries {
  const given = createMemo(() => props.repository);
  const demoId = createMemo(() => props.demo.id);
  const [answer, setAnswer] = createSignal<LibrariesAnswer>();
  const [needs, setNeeds] = createSignal<string[]>([]);
  const [phase, setPhase] = createSignal<string>();
  const [asked, askAgain] = createSignal({ retry: false });
  const [changed, change] = createSignal(undefined, { equals: false });
  let [answered, isWaiting, subject] = [asked(), false, ""];

  listen("scripts.consent", ({ id }) => id === given().key.id && askAgain({ retry: false }));
  listen("scripts.progress", ({ id, progress }) => {
    if (isWaiting && id === given().key.id) setPhase(progress.phase);
  });

  createEffect(
    on([given, demoId, asked], ([{ key }, id, request]) => {
      const demo = { repository: { id: key.id, ref: key.ref }, demoId: id };
      const retry = request !== answered && request.retry;
      let [current, timer] = [true, 0];
      onCleanup(() => ((current = false), clearTimeout(timer)));
      // After a save, what is shown stays until its successor is there.
      if (subject !== JSON.stringify(demo) || request !== answered) {
        setAnswer();
        setNeeds([]);
      }
      [answered, isWaiting, subject] = [request, true, JSON.stringify(demo)];
      const askNeeds = async (): Promise<void> => {
        const names = await call("maven.needs", demo).catch(() => []);
        if (current) setNeeds(names);
      };
      const settle = (reached: LibrariesAnswer | undefined): void => {
        if (!current) return;
        isWaiting = false;
        setPhase();
        setAnswer(reached);
        if (reached?.isStale) change();
        if (reached?.choices === null && props.desktop)
          timer = window.setTimeout(() => void askNeeds(), NEEDS_AFTER_MILLISECONDS);
      };
      // A demo that cannot be read says so itself.
      call("maven.reach", { ...demo, retry }).then(settle, () => settle(undefined));
    }),
  );

  const repository = createMemo(on([given, changed], ([view]) => ({ ...view })));
  return { repository, answer, needs, phase, retry: () => askAgain({ retry: true }) };
}
