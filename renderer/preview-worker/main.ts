// First, so that the parser starts before the rest is loaded.
import { SharedParser } from "./parser";
import { mistakesFor, type CheckAnswer, type CheckRequest } from "../../shared/edit/mistakes";
import type { Location } from "../../shared/errors/problem";
import { replyTo } from "../../shared/preview/controls/reply";
import type { FromPlayer, ToPlayer } from "../../shared/preview/messages/player-messages";
import {
  suggestionsIn,
  type SuggestAnswer,
  type SuggestRequest,
} from "../../shared/completion/in-page";
import { Player } from "../../shared/preview/player/player";
import type { Update } from "../../shared/preview/protocol/update";

const PROGRESS_MILLISECONDS = 100;

let player: Player | undefined;
let toldLine: Location | null = null;
let progressedAt = 0;
let workedAt = 0;

function tell(message: FromPlayer | CheckAnswer | SuggestAnswer): void {
  postMessage(message);
}

function pulse(at: Location | null | undefined): void {
  if (performance.now() - workedAt > PROGRESS_MILLISECONDS) {
    workedAt = performance.now();
    tell({ kind: "working" });
  }
  if (!at || (at.line === toldLine?.line && at.path === toldLine.path)) return;
  toldLine = { path: at.path, line: at.line };
  tell({ kind: "line", at: toldLine });
}

function progress(): void {
  if (performance.now() - progressedAt < PROGRESS_MILLISECONDS) return;
  progressedAt = performance.now();
  tell({ kind: "progress" });
}

function opened(): Player {
  if (!player) throw new Error("No demo is open.");
  return player;
}

function play(message: Exclude<ToPlayer, { kind: "ask" }>, parser: SharedParser): Update {
  toldLine = null;
  progressedAt = performance.now();
  if (message.kind === "input") return opened().take(message.input);
  parser.release();
  player = new Player(message.program, message.start, parser.parse, pulse);
  let update = player.open();
  for (const input of message.replay) {
    progress();
    update = player.take(input);
  }
  return update;
}

SharedParser.create(progress).then((parser) => {
  addEventListener(
    "message",
    ({ data }: MessageEvent<ToPlayer | CheckRequest | SuggestRequest>) => {
      try {
        if (data.kind === "check") {
          parser.release();
          tell({ kind: "mistakes", mistakes: mistakesFor(data, parser.parse) });
        } else if (data.kind === "suggest") {
          parser.release();
          tell(suggestionsIn(data, parser.parse));
        } else if (data.kind === "ask")
          tell({ kind: "reply", reply: replyTo(opened(), data.question) });
        else tell({ kind: "update", update: play(data, parser) });
      } catch (error) {
        tell({ kind: "broken", message: String(error) });
      }
    },
  );
  tell({ kind: "ready" });
}, reportError);
