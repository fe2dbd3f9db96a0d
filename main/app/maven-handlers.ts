import { BroadcastChannel } from "node:worker_threads";
import type { Handlers } from "../../shared/contract/contract";
import type { mavenCalls } from "../../shared/maven/calls";
import type { Progress } from "../../shared/repositories/repository";
import { PROGRESS_CHANNEL, type LibraryAccess } from "../libraries/access";
import { ChoiceStore } from "../libraries/choice-store";
import type { AppState } from "./app-state";
import type { Workspace } from "./workspace";

export interface Maven {
  handlers: Handlers<keyof typeof mavenCalls>;
  /** What the user has allowed for a repository's libraries. Undefined without consent. */
  access: (id: string) => Promise<LibraryAccess | undefined>;
  forget: (id: string) => Promise<void>;
}

export function createMaven(
  state: AppState,
  workspace: Workspace,
  hasConsent: (id: string) => Promise<boolean>,
): Maven {
  const { worker, library, emit } = state;
  let store: ChoiceStore | undefined;
  const choices = (): ChoiceStore => (store ??= new ChoiceStore(state.home, state.notify));
  let downloadingFor: string | undefined;
  let hasDownloaded = false;
  const channel = new BroadcastChannel(PROGRESS_CHANNEL);
  channel.onmessage = (message) => {
    const { data: progress } = message as { data: Progress };
    hasDownloaded = true;
    emit("scripts.progress", { id: downloadingFor ?? "", progress });
  };
  channel.unref();

  const access: Maven["access"] = async (id) => {
    if (!(await hasConsent(id))) return undefined;
    const { allowed, links } = choices().of(id);
    const linked = Object.entries(links).flatMap(([artifact, to]) => {
      const entry = library.find(to);
      return entry
        ? [workspace.locate(entry).then(({ source }) => [artifact, source] as const)]
        : [];
    });
    return {
      offline: state.currentSettings().offline,
      repositories: allowed,
      links: Object.fromEntries(await Promise.all(linked)),
    };
  };
  /** The pane asks again when it hears of a change in consent. */
  const change = async (id: string, work: () => Promise<void>): Promise<void> => {
    library.require(id);
    await work();
    emit("scripts.consent", { id });
  };
  return {
    access,
    forget: (id) => choices().forget(id),
    handlers: {
      "maven.reach": async ({ repository, demoId, retry }) => {
        const { id } = repository;
        const [target, given] = await Promise.all([workspace.target(repository), access(id)]);
        if (given) downloadingFor = id;
        const answer = await worker.call("reachLibraries", target, demoId, given ?? null, retry);
        if (hasDownloaded) {
          hasDownloaded = false;
          void state.checks.close();
          emit("problems.outdated", { id });
        }
        return { ...answer, choices: given ? choices().of(id) : null };
      },
      "maven.needs": async ({ repository, demoId }) =>
        (await hasConsent(repository.id))
          ? []
          : worker.call("libraryNeeds", await workspace.target(repository), demoId),
      "maven.cancel": () => worker.call("cancelLibraries"),
      "maven.allow": ({ id, url, allowed }) => change(id, () => choices().allow(id, url, allowed)),
      "maven.link": ({ id, artifact, to }) => change(id, () => choices().link(id, artifact, to)),
    },
  };
}
