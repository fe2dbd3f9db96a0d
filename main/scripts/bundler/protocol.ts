import type { Draft } from "../../../shared/edit/draft";
import type { Outcome } from "../../../shared/errors/user-error";
import type { Progress } from "../../../shared/repositories/repository";
import type { ScriptBundle, ScriptPlan } from "../../../shared/scripts/types";
import type { FileSourceSpec } from "../../files/file-source-spec";
import type { Publishing } from "./publishing";

export interface BundleJob {
  source: FileSourceSpec;
  /** The reader's edits, which lie over its files. */
  drafts?: Draft[];
  plan: ScriptPlan;
  home: string;
  offline: boolean;
  trustsStored?: boolean;
  publishing?: Publishing;
}

export type BundlerReply = { progress: Progress | null } | { outcome: Outcome<ScriptBundle> };
