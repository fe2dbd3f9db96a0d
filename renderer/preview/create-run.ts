import {
  createEffect,
  createMemo,
  createResource,
  createSignal,
  on,
  onCleanup,
  type Accessor,
  type JSX,
} from "solid-js";
import { shownSources } from "../../shared/catalog/variables";
import type { Location } from "../../shared/errors/problem";
import type { Changes, FrameEvent } from "../../shared/preview/messages/frame-messages";
import type { PreviewReport } from "../../shared/preview/messages/report";
import { SEED } from "../../shared/preview/program/seed";
import { COMPONENT_VERSIONS } from "../../shared/scripts/drawn-with";
import type { ScriptSetup } from "../../shared/scripts/types";
import { call } from "../api";
import type { Edits } from "../state/edit/edits";
import type { ModeProps } from "../state/reading/mode-props";
import { subjectOf, type Loaded } from "./create-preview";
import { DemoFiles } from "./demo-files";
import { DemoRun } from "./demo-run";
import type { FrameLink } from "./frame-link";
import type { Picked } from "./origins";
import { PlayerHost } from "./player-host";

export interface PreviewProps extends ModeProps {
  pointedLine: Location | null;
  /** It draws what the demo's `@DemoHelper` renderer returns. */
  help?: boolean;
  /** Of its tools, the bar has only Reset. */
  bare?: boolean;
  /** Where the demo can be edited, which gives it controls. */
  edits?: Edits;
  /** The components and scripts to run with. Without it: Vaadin 24, Lumo and no scripts. */
  setup?: ScriptSetup | "pending";
  /** Stands above the demo, for what its scripts need or have to say. */
  banner?: JSX.Element;
  /** Stands in the bar under it. */
  status?: JSX.Element;
  /** The time at which the demo starts, for two panes that must agree on it. */
  now?: number;
  /** Elements to draw with a dashed outline. */
  marked?: readonly number[];
  onChanges?: (changes: Changes, isFresh: boolean) => void;
  /** Hears of each start, before its frame does. */
  onRun?: (run: DemoRun) => void;
  /** Hears all that the frame tells. */
  onEvent?: (event: FrameEvent) => void;
  /** Replaces the wait for the demo's next timer; null lets it never come. */
  pace?: (milliseconds: number) => number | null;
  /** Called whenever what the pane says changes. */
  onReport?: (report: PreviewReport) => void;
  /** While set, a click on a component picks it. */
  picking?: boolean;
  onPick?: (picked: Picked) => void;
}

/** What the reader has chosen about the application around the view. */
export interface Chosen {
  layouts: boolean;
  locale?: string;
}

export interface Runner {
  run: Accessor<DemoRun | undefined>;
  reset: () => void;
  navigate: (demoId: string, location: string) => void;
}

/** Starts the demo on show once all that it needs is there, and again whenever any of that changes. */
export function createRun(
  props: PreviewProps,
  loaded: Accessor<Loaded | undefined>,
  setup: Accessor<ScriptSetup | undefined>,
  link: Accessor<FrameLink | undefined>,
  chosen: Accessor<Chosen>,
): Runner {
  const [address] = createResource(() => call("preview.player", null));
  const host = createMemo(() => {
    const url = address();
    const made = url === undefined ? undefined : new PlayerHost(url);
    made?.warm();
    onCleanup(() => made?.dispose());
    return made;
  });
  const [run, setRun] = createSignal<DemoRun>();
  const [resets, reset] = createSignal(undefined, { equals: false });
  let arrival: { demoId: string; location: string } | undefined;

  const navigate = (demoId: string, location: string): void => {
    arrival = { demoId, location };
    if (demoId === props.demo.id) reset();
    else props.onNavigate(demoId);
  };

  createEffect(
    on([loaded, setup, link, host, resets, chosen], ([shown, scripts, frame, player]) => {
      if (!shown?.preview) setRun(undefined);
      if (!shown?.preview || shown.subject !== subjectOf(props) || !scripts || !frame || !player)
        return;
      const { program, assets } = shown.preview;
      if (arrival?.demoId !== program.demoId) arrival = undefined;
      const started = new DemoRun({
        host: player,
        link: frame,
        files: new DemoFiles(props.repository.key, program),
        view: program.view,
        shownFiles: shownSources(props.demo, props.variables).map(({ path }) => path),
        // What was on show a moment ago must not reach into the demo that is selected now.
        onHighlight: (target) => shown.subject === subjectOf(props) && props.onHighlight(target),
        onNavigate: (...place) => shown.subject === subjectOf(props) && navigate(...place),
        onChanges: (changes, isFresh) => props.onChanges?.(changes, isFresh),
        onPick: (picked) => props.picking && props.onPick?.(picked),
        pace: props.pace,
      });
      props.onRun?.(started);
      frame.start(shown.subject, assets, scripts);
      const location = arrival?.location ?? null;
      player.open(
        {
          ...program,
          vaadinVersion: COMPONENT_VERSIONS[scripts.frame.vaadin],
          scripts: scripts.run !== null,
        },
        {
          now: props.now ?? Date.now(),
          seed: SEED,
          location,
          browser: navigator.userAgent,
          ...chosen(),
        },
        { onUpdate: started.onUpdate, onStopped: started.onStopped },
      );
      setRun(started);
      onCleanup(() => started.end());
    }),
  );
  return { run, reset, navigate };
}
