import type { Changes, ToFrame } from "../../shared/preview/messages/frame-messages";
import { CONNECTORS } from "./connectors";
import { DATA_CONNECTORS } from "./connectors/data";
import { catchLinks } from "./content/links";
import { Styles } from "./content/styles";
import { Definitions } from "./definitions";
import { startRun, tell } from "./events/parent";
import { Pointing } from "./events/pointing";
import { serveExaminations } from "./examine";
import { serveReview } from "./review/serve-review";
import { bundleTexts, runScripts } from "./scripts/hook";
import { standInForIronIcon } from "./scripts/iron-icon";
import { Settling } from "./settling";
import { COMPONENTS, themeCss, VAADIN } from "./theme";
import { runCall } from "./tree/calls";
import { provideFlowClient } from "./tree/flow-client";
import { Tree } from "./tree/tree";
import { watchForUndefined } from "./tree/undefined-elements";
import { serveBlockedLoads } from "./web/blocked";
import { serveElements } from "./web/elements";
import { hasRunPageScripts, runScript } from "./web/scripts";
import { startServing } from "./web/server";

export type StartMessage = Extract<ToFrame, { kind: "start" }>;

interface Shown {
  subject: string;
  scripts: boolean;
  tree: Tree;
  calls: number;
  /** Where to scroll to, until the first changes are drawn. */
  top: number | null;
}

/** Shows one demo at a time. */
export class Stage {
  readonly pointing = new Pointing((target) => this.shown?.tree.find(target));
  private readonly styles = new Styles();
  private readonly definitions = new Definitions(COMPONENTS);
  private readonly settling = new Settling();
  private shown: Shown | undefined;

  constructor() {
    serveElements();
    serveBlockedLoads();
    serveReview(() => this.shown?.tree, tell);
    serveExaminations(() => this.shown?.tree);
    provideFlowClient(() => this.shown?.tree);
    catchLinks((link, href) => {
      const tree = this.shown?.tree;
      tree?.outbox.send({ kind: "link", node: tree.nearest(link) ?? null, href });
    });
  }

  nodes(ids: readonly number[]): Node[] {
    return ids.flatMap((id) => this.shown?.tree.node(id) ?? []);
  }

  async start({ run, subject, assets, theme, hosts, entries }: StartMessage): Promise<void> {
    const scripts = entries !== null;
    const top = this.shown?.subject === subject ? document.body.scrollTop : 0;
    this.shown?.tree.dispose();
    for (const card of document.querySelectorAll("vaadin-notification-card")) card.remove();
    startRun(run);
    if (hasRunPageScripts()) {
      this.shown = undefined;
      return tell({ kind: "outdated" });
    }
    startServing(hosts);
    this.settling.restart();
    this.pointing.forget();
    this.styles.setTheme(themeCss(theme, assets.lumoImports));
    if (scripts && !this.definitions.isWhole)
      await this.definitions.defineNamedIn(...bundleTexts());
    await runScripts(entries);
    if (scripts)
      await standInForIronIcon(bundleTexts(), () => this.definitions.defineNamedIn("vaadin-icon"));
    this.styles.start(assets.stylesheets);
    const connectors = { ...CONNECTORS, ...DATA_CONNECTORS };
    const tree = new Tree({
      vaadin: VAADIN,
      scripts,
      connectors,
      marks: () => this.pointing.marks,
      onStandIn: (tag, own) => this.styles.standIn(tag, own),
    });
    this.shown = { subject, scripts, tree, calls: 0, top };
    const { shown } = this;
    if (!this.definitions.isWhole) void this.definitions.defineCommon(() => shown.top !== null);
  }

  async apply({ nodes, removed, calls, answers, classes, dependencies }: Changes): Promise<void> {
    const { shown } = this;
    if (!shown) return;
    const { tree, scripts } = shown;
    if (!this.definitions.isWhole)
      await this.definitions.defineNamedIn(JSON.stringify([nodes, calls]));
    const sheets = dependencies.flatMap(({ kind, url }) => (kind === "stylesheet" ? url : []));
    this.styles.use([...classes, ...sheets]);
    // As in Flow, the page has these before anything is drawn or called.
    for (const { kind, url } of dependencies) {
      if (kind === "stylesheet") await this.styles.load(url);
      else if (scripts) await runScript(url, kind);
    }
    if (scripts) this.styles.findModules();
    const templates = tree.apply(nodes, removed);
    if (templates) await templates;
    for (const call of calls) void runCall(call, shown.calls++, tree, scripts);
    for (const answer of answers) tree.outbox.answer(answer);
    if (scripts) watchForUndefined(tree, nodes);
    this.settling.drawn();
    if (shown.top === null) return;
    if (shown.top > 0 || document.body.scrollTop > 0) document.body.scrollTo(0, shown.top);
    shown.top = null;
    tell({ kind: "drawn" });
    this.definitions.defineRest();
  }
}
