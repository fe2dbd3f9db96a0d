import type { Handlers } from "../../../shared/contract/contract";
import { UserError } from "../../../shared/errors/user-error";
import type { RepositoryKey } from "../../../shared/repositories/repository";
import type { scriptCalls } from "../../../shared/scripts/calls";
import { needsScripts } from "../../../shared/scripts/types";
import type { AppState } from "../../app/app-state";
import type { Workspace } from "../../app/workspace";
import type { Consent } from "../../scripts/consent";
import { emptyStore, storeSize } from "../../scripts/packages/store-folders";
import type { RecentBundles } from "../../scripts/recent-bundles";
import { problemsOfBundle } from "../../scripts/script-problems";

export function scriptHandlers(
  state: AppState,
  workspace: Workspace,
  consent: Consent,
  bundles: RecentBundles,
  sandboxWarning: () => string | null,
): Handlers<keyof typeof scriptCalls> {
  const { home, worker, library, emit } = state;
  const requireConsent = async ({ id }: RepositoryKey): Promise<void> => {
    if (await consent.has(id)) return;
    throw new UserError("no-consent", "This repository's scripts have not been allowed to run.");
  };
  return {
    "scripts.offer": async ({ repository, demoId }) => {
      const target = await workspace.target(repository);
      const scripts = await worker.call("demoScripts", target, demoId);
      const given = await consent.has(repository.id);
      const asks = !given && needsScripts(scripts);
      const plan = asks ? await worker.call("scriptPlan", target, scripts.module) : undefined;
      return {
        ...scripts,
        consent: given ? "given" : "missing",
        packages: plan?.packages.map(({ name, version }) => `${name} ${version}`) ?? [],
        warning: sandboxWarning(),
      };
    },
    "scripts.bundle": async ({ repository, module, vaadin, known, retry }) => {
      const target = await workspace.target(repository);
      await requireConsent(repository);
      const { offline } = state.currentSettings();
      const usual = await worker.call("scriptPlan", target, module);
      const plan = { ...usual, vaadin: vaadin ?? usual.vaadin };
      // The plan has all that the bundle needs of the Java, so typing there bundles nothing anew.
      const drafts = target.drafts?.filter(({ path }) => !path.endsWith(".java")) ?? [];
      const job = { plan, source: target.source, drafts, home, offline, trustsStored: true };
      const bundle = await bundles.get({
        repositoryId: repository.id,
        key: JSON.stringify([target.source, target.revision, drafts, plan, offline]),
        retry,
        job,
        onProgress: (progress) => emit("scripts.progress", { id: repository.id, progress }),
      });
      await requireConsent(repository);
      const isSaved = !target.drafts?.length;
      if (isSaved && state.checks.noteScripts(target, module, problemsOfBundle(plan, bundle)))
        emit("problems.outdated", { id: repository.id });
      return bundle.id === known ? null : bundle;
    },
    "scripts.consent": async ({ id, given }) => {
      if (given) library.require(id);
      await Promise.all([consent.set(id, given), given || bundles.clear()]);
      emit("scripts.consent", { id });
    },
    "scripts.cancel": () => bundles.cancel(),
    "scripts.overview": async () => ({
      bytes: await storeSize(home),
      allowed: (await consent.allowed()).map((id) => ({ id, name: library.find(id)?.name ?? id })),
    }),
    "scripts.emptyStore": async () => {
      await bundles.clear();
      await emptyStore(home);
    },
  };
}
