import "./studio.css";
import type { JSX } from "solid-js";
import { render } from "solid-js/web";
import { requireDemo } from "../../shared/catalog/find-demo";
import type { RepositoryView } from "../../shared/contract/views";
import type { PreviewReport } from "../../shared/preview/messages/report";
import { ElementTree } from "../../shared/review/diff/element-tree";
import type { Pose, Sitting } from "../../shared/review/pictures/types";
import { needsScripts } from "../../shared/scripts/types";
import type { DemoRun } from "../preview/demo-run";
import { PreviewView } from "../preview/preview-view";
import { createScripts, type ScriptsState } from "../scripts/create-scripts";
import type { ModeProps } from "../state/reading/mode-props";

/** Every picture shows one moment, so that two of one demo are equal on any day. */
const NOW = new Date(2025, 5, 16, 10, 30).getTime();
/** This much of the demo's own time passes at once, and then its clock stands. */
const PLAYED_MILLISECONDS = 2_000;
const MOST_TIMERS = 50;
const POLL_MILLISECONDS = 25;
/** For a demo that has started, and goes on loading or running. */
const PATIENCE_MILLISECONDS = 20_000;

interface Seated {
  report: PreviewReport;
  tree: ElementTree;
  run?: DemoRun;
  startedAt?: number;
  scripts?: () => ScriptsState | undefined;
  overflow?: number | undefined;
  dispose?: () => void;
}

let seated: Seated | undefined;

/** Each demo gets a frame and a player of its own, so that none shows a trace of the one before. */
export function seat(sitting: Sitting<RepositoryView>): void {
  clear();
  document.documentElement.dataset.theme = sitting.dark ? "dark" : "light";
  const next: Seated = (seated = {
    report: { state: "starting", blank: null, entries: [] },
    tree: new ElementTree(),
  });
  next.dispose = render(() => <Sitter {...sitting} seated={next} />, document.body);
}

export function clear(): void {
  seated?.dispose?.();
  seated = undefined;
}

/** Resolves once the demo's Java is idle, its loads have ended and its animations are over. */
export async function pose(): Promise<Pose> {
  const demo = seated;
  if (!demo) throw new Error("No demo is seated.");
  const until = async (isDone: () => boolean): Promise<void> => {
    const isLate = (): boolean =>
      performance.now() - (demo.startedAt ?? Infinity) > PATIENCE_MILLISECONDS;
    while (!isDone() && demo.report.state !== "stopped" && !isLate())
      await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  };
  const isAtRest = (): boolean => demo.report.state === "settled" && demo.run?.isIdle === true;
  await until(isAtRest);
  demo.overflow = undefined;
  demo.run?.send({ kind: "settle" });
  await until(() => demo.overflow !== undefined && isAtRest());
  const scripts = demo.scripts?.();
  return {
    report: demo.report,
    hasStandIns: [...demo.tree.elements.values()].some(
      ({ card, create }) => !!card || create?.tag === "#unknown",
    ),
    overflow: demo.overflow ?? 0,
    scripts: standOf(scripts),
    scriptFailure: scripts?.failure?.message ?? null,
  };
}

function standOf(state: ScriptsState | undefined): Pose["scripts"] {
  if (!state?.offer || !needsScripts(state.offer)) return "none";
  return state.bundle ? "running" : state.failure ? "failed" : "not-allowed";
}

function Sitter(props: Sitting<RepositoryView> & { seated: Seated }): JSX.Element {
  const { repository, demoId, dark, seated: demo } = props;
  const ignore = (): void => {};
  const mode: ModeProps = {
    ...requireDemo(repository.catalog, demoId),
    repository,
    variables: {},
    dark,
    desktop: true,
    onHighlight: ignore,
    onNavigate: ignore,
    onMode: ignore,
  };
  const scripts = createScripts(mode);
  demo.scripts = scripts.state;
  let [played, timers] = [0, 0];
  return (
    <div class="studio">
      <PreviewView
        {...mode}
        pointedLine={null}
        setup={scripts.state()?.waiting ? "pending" : scripts.setup()}
        now={NOW}
        pace={(wait) =>
          (played += wait) > PLAYED_MILLISECONDS || ++timers > MOST_TIMERS ? null : 0
        }
        onRun={(run) => {
          [played, timers] = [0, 0];
          demo.run = run;
          demo.startedAt ??= performance.now();
          run.send({ kind: "still", now: NOW });
        }}
        onChanges={(changes, isFresh) => {
          if (isFresh) demo.tree = new ElementTree();
          demo.tree.take(changes);
        }}
        onEvent={(event) => event.kind === "settled" && (demo.overflow = event.overflow)}
        onReport={(report) => (demo.report = report)}
      />
    </div>
  );
}
