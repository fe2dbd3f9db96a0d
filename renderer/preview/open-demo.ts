import { openingText, type Opening } from "../../shared/preview/protocol/opening";
import type { Program, Start } from "../../shared/preview/protocol/program";
import type { Update } from "../../shared/preview/protocol/update";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { call } from "../api";
import { notePlayerOpened } from "../state/start-up";
import type { DemoRun } from "./demo-run";
import type { FrameLink } from "./frame-link";
import type { PlayerHost } from "./player-host";

const KEEP_AFTER_MILLISECONDS = 600;

interface Opener {
  run: DemoRun;
  host: PlayerHost;
  link: FrameLink;
  program: Program;
  start: Start;
  /** From the last time that the app ran. */
  opening: Opening | undefined;
  /** Null where nothing is kept for a later start. */
  repository: RepositoryKey | null;
  /** The opening was drawn, and the player came to something else. Start the demo afresh. */
  onDisagreement: () => void;
}

/** An opening is tried once, so that a wrong one cannot come back. */
const tried = new WeakSet<Opening>();

/** Has the player open a demo, and draws its opening meanwhile. Call the result to end the demo. */
export function openDemo(opener: Opener): () => void {
  const { run, host, link, program, start, opening } = opener;
  const isDrawn = drawOpening(opener);
  let keeping: number | undefined;
  let hasEnded = false;

  const onOpened = (update: Update, timeless: boolean): void => {
    notePlayerOpened();
    if (!isDrawn) run.onUpdate(update, null, false);
    else if (openingText(update) !== opening?.text) return opener.onDisagreement();
    if (timeless) keeping = window.setTimeout(() => keep(opener, update), KEEP_AFTER_MILLISECONDS);
  };
  const open = (): void => {
    const { onUpdate, onStopped } = run;
    if (!hasEnded) host.open(program, start, { onOpened, onUpdate, onStopped });
  };
  // A frame loads on several cores and draws on one, which then leaves room for the player.
  if (isDrawn) void link.firstLoad.then(open);
  else open();

  return () => {
    hasEnded = true;
    clearTimeout(keeping);
    run.end();
  };
}

function drawOpening({ run, program, start, opening }: Opener): boolean {
  if (opening?.scripts !== program.scripts || start.location !== null || tried.has(opening))
    return false;
  tried.add(opening);
  try {
    run.onUpdate(JSON.parse(opening.text) as Update, null, false);
    return true;
  } catch {
    return false;
  }
}

function keep(
  { repository, program: { demoId, scripts, help }, start }: Opener,
  update: Update,
): void {
  if (!repository || help || start.location !== null) return;
  const text = openingText(update);
  // Without it, the next start only takes longer.
  if (text !== null)
    call("preview.keepOpening", { repository, demoId, scripts, text }).catch(() => {});
}
