import * as path from "node:path";
import type { DemoInGroup } from "../../shared/catalog/find-demo";
import type { Catalog } from "../../shared/catalog/types";
import { moduleAt } from "../../shared/catalog/variables";
import type { InputOf } from "../../shared/contract/contract";
import { parseServerAddress } from "../../shared/live/addresses";
import { demoUrl, serverRoot } from "../../shared/live/routes";
import type { LiveOffer, RunOffer } from "../../shared/live/state";
import type { RepositoryKey } from "../../shared/repositories/repository";
import type { Settings } from "../../shared/settings/settings";
import { toOutcome, UserError } from "../../shared/errors/user-error";
import type { Located } from "../repositories/located";
import { chooseJdk, type JdkChoice } from "../tools/choose-jdk";
import type { Machine } from "../tools/machine";
import { checkCommand, planBuild, runBuild } from "./build";
import { LiveStore } from "./live-store";
import type { Plan } from "./plan/plan";
import { sampleDemos } from "./sample-demos";
import type { ServerSlot } from "./server-slot";
import { WorkFolders } from "./work-folders";

export interface RunnerContext {
  home: string;
  machine: Machine;
  settings: () => Pick<Settings, "javaHome" | "offline">;
  notify: (message: string) => void;
  repository: (key: RepositoryKey) => Promise<{ located: Located; catalog: Catalog }>;
  /** Opens demos in a browser. Resolves to null once one shows, else to what the page says. */
  look: (
    id: string,
    base: string,
    demos: DemoInGroup[],
    signal: AbortSignal,
  ) => Promise<string | null>;
}

/** It ends a command for as long as the app is offline, and is no part of the user's edit. */
const OFFLINE_FLAG = " --offline";

/** A working tree is trusted as a folder; anything else, commit by commit. */
function trustedAs({ source }: Located): string | null {
  return source.kind === "commit" ? source.commit : null;
}

/** Offers, consent, runs and attaching: all of Live that needs no window. */
export class Runner {
  private readonly store: LiveStore;
  private readonly folders: WorkFolders;

  constructor(
    private readonly context: RunnerContext,
    private readonly slot: ServerSlot,
  ) {
    this.store = new LiveStore(context.home, context.notify);
    this.folders = new WorkFolders(context.home);
  }

  async offer(request: InputOf<"live.offer">): Promise<LiveOffer> {
    const { id } = request.repository;
    const { located, catalog } = await this.context.repository(request.repository);
    const plan = await toOutcome(async (): Promise<RunOffer> => {
      const planned = await this.plan(located, catalog, request);
      const command = this.store.command(id, request.module, planned);
      const { jdk, jdks, notes } = await this.jdkFor(id, planned, request.command ?? command);
      const flag = this.context.settings().offline ? OFFLINE_FLAG : "";
      return {
        command: command + flag,
        suggested: planned.command + flag,
        folder: path.join(this.folders.rootOf(id, located.source), request.module),
        jdk,
        jdks,
        leastJdk: planned.jdkFor(request.command ?? command).least,
        chosenJdk: this.store.javaHome(id),
        notes: [...notes, ...planned.notes],
      };
    });
    return {
      trusted: this.store.isTrusted(id, trustedAs(located)),
      anyTrusted: this.store.anyTrusted(id),
      commit: trustedAs(located),
      url: this.store.url(id),
      plan: plan.ok ? plan.value : plan.failure.message,
    };
  }

  async trust({ repository, commit }: InputOf<"live.trust">): Promise<void> {
    const { located } = await this.context.repository(repository);
    if (commit !== trustedAs(located)) {
      throw new UserError(
        "not-trusted",
        "The repository has moved to another commit since you were asked. Look at it, and run again.",
      );
    }
    await this.store.trust(repository.id, commit);
  }

  async distrust(id: string): Promise<void> {
    const subject = this.slot.state?.subject;
    const built = subject?.repository.id === id && subject.module !== null;
    await Promise.all([this.store.distrust(id), built && this.slot.stop()]);
  }

  async run(request: InputOf<"live.run">): Promise<void> {
    const { repository, module, vaadinVersion } = request;
    const { id } = repository;
    const command = request.command.trim();
    const { located, catalog } = await this.context.repository(repository);
    checkCommand(command);
    const plan = await this.plan(located, catalog, request);
    const { jdk } = await this.jdkFor(id, plan, command);
    if (!this.store.isTrusted(id, trustedAs(located))) {
      throw new UserError("not-trusted", `You have not agreed to run the code of ${located.name}.`);
    }
    const flagged = this.context.settings().offline && command.endsWith(OFFLINE_FLAG);
    const edit = flagged ? command.slice(0, -OFFLINE_FLAG.length) : command;
    const starting = { status: "starting", phase: "preparing", startedAt: Date.now() } as const;
    const { name, commit, source } = located;
    const subject = { repository, name, commit, module, vaadinVersion };
    const { machine, look } = this.context;
    const demos = sampleDemos(catalog, module);
    this.slot.occupy(subject, starting, async ({ signal, report, log }) => {
      const failure = await this.folders.lend(id, source, { signal, log }, (root) =>
        runBuild(
          { plan, command, jdk, machine, source, root, module },
          {
            signal,
            pagesAt: (base) => demos.map(({ group, demo }) => demoUrl(base, group, demo)),
            look: (base, over) => look(id, base, demos, over),
            onLine: log,
            onPhase: (phase) => report({ ...starting, phase }),
            onReady: (url, warning) => report({ status: "running", url, warning }),
          },
        ),
      );
      if (failure) report({ status: "failed", failure });
    });
    await this.store.setCommand(id, module, plan, edit);
  }

  chooseJdk({ id, home }: InputOf<"live.chooseJdk">): Promise<void> {
    return this.store.setJavaHome(id, home);
  }

  async attach({ repository, url: typed }: InputOf<"live.attach">): Promise<void> {
    const { located, catalog } = await this.context.repository(repository);
    const address = parseServerAddress(typed, this.context.settings().offline);
    const url = serverRoot(address, catalog.groups);
    const { name, commit } = located;
    const subject = { repository, name, commit, module: null, vaadinVersion: null };
    this.slot.occupy(subject, { status: "running", url, warning: null });
    await this.store.setUrl(repository.id, url);
  }

  async forget(id: string): Promise<void> {
    if (this.slot.state?.subject.repository.id === id) await this.slot.stop();
    await Promise.all([this.store.forget(id), this.folders.forget(id)]);
  }

  private plan(located: Located, catalog: Catalog, request: InputOf<"live.offer">): Promise<Plan> {
    const module = moduleAt(catalog, request.module);
    if (!module) throw new UserError("no-module", "The module is gone. Choose another demo.");
    return planBuild(located.source, module, request.vaadinVersion);
  }

  private jdkFor(id: string, plan: Plan, command: string): Promise<JdkChoice> {
    const wishes = { own: this.store.javaHome(id), setting: this.context.settings().javaHome };
    return chooseJdk(plan.jdkFor(command), wishes, this.context.machine);
  }
}
