import type { Location } from "../../errors/problem";
import type { Input } from "../protocol/input";
import type { Program, Start } from "../protocol/program";
import type { Update } from "../protocol/update";

/** Each is answered by one `update` or `broken`. */
export type ToPlayer =
  /** `replay` brings a new player to where a lost one was. Its updates are dropped. */
  | { kind: "open"; program: Program; start: Start; replay: Input[] }
  | { kind: "input"; input: Input };

export type FromPlayer =
  | { kind: "ready" }
  /** The player is still at work. */
  | { kind: "pulse"; at: Location | null }
  | { kind: "update"; update: Update }
  | { kind: "broken"; message: string };
