import type { Problem } from "../../shared/errors/problem";
import type { ScriptBundle, ScriptPlan } from "../../shared/scripts/types";
import type { FileSourceSpec } from "../files/file-source-spec";
import { BundlerHost } from "../scripts/bundler-host";
import { problemsOfBundle } from "../scripts/script-problems";
import { dataHome } from "../storage/home";
import { openSettings } from "../storage/settings-store";
import type { Invocation } from "./parse-command";
import { endProgress, printNote, printProgress } from "./terminal";

/** Bundles for a command that was given `--scripts`, and gathers what went wrong. */
export class CommandBundler {
  readonly problems: Problem[] = [];
  private readonly host = new BundlerHost();
  private readonly home = dataHome();
  private readonly offline: boolean;

  constructor({ options }: Invocation) {
    this.offline = options.offline === true || openSettings(this.home, printNote).value.offline;
  }

  async bundle(source: FileSourceSpec, plan: ScriptPlan): Promise<ScriptBundle> {
    const { home, offline } = this;
    const bundle = await this.host
      .bundle({ source, plan, home, offline }, printProgress)
      .finally(endProgress);
    for (const note of bundle.notes) printNote(note);
    this.problems.push(...problemsOfBundle(plan, bundle));
    return bundle;
  }
}
