import type { InputOf } from "../../shared/contract/contract";
import type { Problem } from "../../shared/errors/problem";
import type { Bundling } from "../export/add-scripts";
import type { ExportJob } from "../export/write-export";
import { repositoryId, type Located, type NetworkOptions } from "../repositories/located";
import { problemsOfBundle } from "../scripts/script-problems";
import type { AppState } from "./app-state";
import { comparedExport } from "./compared-export";
import type { Maven } from "./maven-handlers";
import type { Workspace } from "./workspace";

export interface Exporting {
  state: AppState;
  workspace: Workspace;
  maven: Maven;
  bundling: (located: Located, network: Required<NetworkOptions>) => Promise<Bundling | undefined>;
}

/**
 * The export that the window asks for, whether to list its contents or to write it. As the job runs,
 * `problems` gets the scripts and libraries that cannot go in.
 */
export async function windowExport(
  { state, workspace, maven, bundling }: Exporting,
  { repositories: keys, base, notes }: InputOf<"library.export">,
  network: Required<NetworkOptions>,
): Promise<{ job: ExportJob; problems: Problem[] }> {
  const problems: Problem[] = [];
  const job: ExportJob = {
    ...network,
    repositories: await Promise.all(keys.map((key) => workspace.locate(key))),
    ...(base &&
      keys[0] &&
      (await comparedExport(state, workspace, keys[0], base, notes !== false))),
    async collect(located) {
      const access = await maven.access(repositoryId(located.origin));
      const exported = await state.worker.call("exported", located, access, Boolean(base));
      problems.push(...(exported.draft?.problems ?? []));
      return exported;
    },
    async bundling(located) {
      const bundle = await bundling(located, network);
      if (!bundle) return undefined;
      return async (plan, mayHold) => {
        const made = await bundle(plan, mayHold);
        problems.push(...problemsOfBundle(plan, made));
        return made;
      };
    },
  };
  return { job, problems };
}
