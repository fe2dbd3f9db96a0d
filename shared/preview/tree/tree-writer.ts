import type { Repository } from "../../catalog/repository";
import type { Demo } from "../../catalog/types";
import { OVERLAY_TAGS } from "../components/overlays";
import type { Run } from "../java/run";
import { Unknown } from "../java/values";
import { PREVIEW_LIMITS } from "../limits";
import { attach, demoAt, routedView, runDeferred } from "../open-view";
import { RUNS_SCRIPT, type Action, type Listener, type PreviewNode } from "../types";
import { insert } from "../vaadin/children";
import type { Component } from "../vaadin/component";
import type { Effect } from "../vaadin/page";
import { cardOf, needsCard } from "./cards";
import { appearanceOf, dropOwnSlot, mergeLines } from "./node-parts";
import { tryOut } from "./trials";

interface Place {
  depth: number;
  disabled: boolean;
  /** How many dialogs or frames it is in. */
  layer: number;
}

/** Turns the components of a view into plain data. */
export class TreeWriter {
  /** The components that are in the tree. */
  readonly drawn = new Map<Component, PreviewNode>();
  private readonly overlays: PreviewNode[] = [];
  private count = 0;
  private characters = 0;

  constructor(
    private readonly run: Run,
    private readonly repository: Repository,
    private readonly demo: Demo,
  ) {}

  write(view: Component): PreviewNode {
    const top = { depth: 0, disabled: false, layer: 0 };
    const root = this.node(view, top) ?? {
      type: view.type,
      id: this.count++,
      tag: "div",
      children: [],
    };
    const opened = new Set<Component>();
    for (const effect of this.run.page.effects) {
      if (effect.kind === "close") opened.delete(effect.overlay);
      else if ("overlay" in effect) opened.add(effect.overlay);
    }
    for (const overlay of opened) {
      const node = this.overlay(overlay, top);
      if (node) node.properties = { ...node.properties, opened: true };
    }
    root.children.push(...this.overlays);
    return root;
  }

  private node(component: Component, place: Place): PreviewNode | undefined {
    const { run } = this;
    const { state, entry, origin } = component;
    if (!this.hasRoom(component, place)) return undefined;
    attach(run, component);
    runDeferred(run);
    if (state.get("Visible") === false) return undefined;
    if (!this.drawn.has(component)) {
      run.attempt(origin, () => entry.finish?.(component, run));
      if (component.tag === "iframe" && place.layer === 0) this.fillFrame(component);
    }
    const disabled = place.disabled || state.get("Enabled") === false;
    const card = needsCard(component) ? cardOf(component) : undefined;
    if (!card && state.has("DeclaredTag")) {
      const reason = `${component.owner?.model.name} is drawn as the ${component.type} that it extends. ${RUNS_SCRIPT}`;
      run.attempt(origin, () => run.skip(reason, true));
    }
    const textUnknown = component.text instanceof Unknown;
    const node: PreviewNode = {
      type: (component.wrapper ?? component.owner)?.model.name ?? component.type,
      id: this.count,
      tag: card
        ? "#card"
        : textUnknown && component.tag.startsWith("#")
          ? "#unknown"
          : component.tag,
      ...appearanceOf(component, disabled),
      ...(card && { card }),
      ...(component.lines.length > 0 && { lines: mergeLines(component.lines, run.demoPath) }),
      children: [],
    };
    this.characters += JSON.stringify(node).length;
    if (!this.hasRoom(component, place)) return undefined;
    this.count++;
    this.drawn.set(component, node);
    if (textUnknown && node.tag !== "#unknown" && this.count < PREVIEW_LIMITS.nodes) {
      node.children.push({ type: "Text", id: this.count++, tag: "#unknown", children: [] });
    }
    const inner = {
      depth: place.depth + 1,
      disabled,
      layer: place.layer + Number(state.has("Framed")),
    };
    for (const child of component.children.slice()) {
      const written = OVERLAY_TAGS.test(child.tag) ? undefined : this.node(child, inner);
      if (written && state.has("DeclaredTag")) dropOwnSlot(written);
      if (written) node.children.push(written);
    }
    this.wire(component, node, place);
    return node;
  }

  private hasRoom({ origin }: Component, { depth }: Place): boolean {
    const { nodes, treeDepth, treeCharacters } = PREVIEW_LIMITS;
    if (this.count < nodes && depth < treeDepth && this.characters <= treeCharacters) return true;
    this.run.attempt(origin, () =>
      this.run.skip("The view is larger than the preview draws.", true),
    );
    return false;
  }

  /** A frame that shows one of the repository's own routes is drawn with that view. */
  private fillFrame(frame: Component): void {
    const { run, repository } = this;
    const target = demoAt(repository, this.demo.module, frame.state.get("Src"));
    const view = target && routedView(run, repository, target);
    if (!view) return;
    frame.tag = "div";
    frame.state.set("Framed", true);
    frame.style.set("overflow", "auto").set("contain", "paint");
    run.attempt(frame.origin, () => insert(run, frame, view));
  }

  private overlay(component: Component, { layer }: Place): PreviewNode | undefined {
    const known = this.drawn.get(component);
    if (known || layer >= PREVIEW_LIMITS.overlayDepth) return known;
    const node = this.node(component, { depth: 1, disabled: false, layer: layer + 1 });
    if (node) this.overlays.push(node);
    return node;
  }

  private wire(component: Component, node: PreviewNode, place: Place): void {
    const triggers = component.triggers.slice(0, PREVIEW_LIMITS.wires);
    const listeners = component.listeners
      .slice(0, PREVIEW_LIMITS.wires)
      .flatMap((pending): Listener[] => {
        const { effects, needsLive } = tryOut(this.run, component, pending);
        const others = effects.filter((effect) => {
          if (effect.kind !== "highlight" || pending.on !== "click") return true;
          if (triggers.length < PREVIEW_LIMITS.wires) triggers.push(effect.trigger);
          return false;
        });
        if (!needsLive && others.length === 0) return [];
        const actions = needsLive
          ? [undefined]
          : others.map((effect) => this.action(effect, place));
        const complete = actions.every((action) => action !== undefined);
        return [{ on: pending.on, actions: complete ? actions : null, lines: pending.lines }];
      });
    const target = demoAt(this.repository, this.demo.module, component.state.get("Link"));
    const lines = node.lines?.[0];
    if (lines && component.state.has("Link")) {
      listeners.push({
        on: "click",
        actions: target ? [{ kind: "navigate", demoId: target.id }] : null,
        lines,
      });
    }
    if (triggers.length > 0) node.triggers = triggers;
    if (listeners.length > 0) node.listeners = listeners;
  }

  private action(effect: Effect, place: Place): Action | undefined {
    if (effect.kind === "highlight") return undefined;
    if (effect.kind === "navigate") {
      const demo = demoAt(this.repository, this.demo.module, effect.target);
      return demo && { kind: "navigate", demoId: demo.id };
    }
    const node = this.overlay(effect.overlay, place);
    return node && { kind: effect.kind, node: node.id };
  }
}
