import { demoType, type Repository } from "../catalog/repository";
import type { Demo } from "../catalog/types";
import { classLiteralName } from "../java/syntax";
import { ClassModel } from "./java/class-model";
import { initialise } from "./java/instances";
import { invoke } from "./java/invoke";
import type { Run } from "./java/run";
import { Scope } from "./java/scope";
import { Instance, TypeName, UNKNOWN, Unknown, type Value } from "./java/values";
import { append, childFor, componentOf } from "./vaadin/children";
import type { Component } from "./vaadin/component";
import { eventOf } from "./vaadin/listeners";

/** Runs `work` as if from the declaration of a class. */
export function atDeclaration<Result>(
  run: Run,
  model: ClassModel,
  work: () => Result,
): Result | undefined {
  const code = model.declaration;
  return run.attempt(
    [{ scope: new Scope(model, null), method: null, statement: code, site: code }],
    work,
  );
}

function callDeclared(run: Run, view: Instance, name: string, ...args: Value[]): void {
  const method = view.model
    .findMethods(name)
    .find(({ parameters, body }) => body && parameters.length === args.length);
  if (method) invoke(run, method, view, args);
}

/** Makes a view as the router does. It is partial if the steps run out. */
export function createView(run: Run, model: ClassModel): Instance {
  const view = new Instance(model, null);
  const [constructor] = model.members.constructors.toSorted(
    (a, b) => a.parameters.length - b.parameters.length,
  );
  const injected = constructor?.parameters.map(({ type }) => new Unknown(type, "object")) ?? [];
  atDeclaration(run, model, () => {
    initialise(run, view, model, injected);
    for (const method of model.ancestry
      .toReversed()
      .flatMap(({ members }) => [...members.methods.values()].flat())) {
      if (
        method.owner.source.file.imports.single.has("PostConstruct") &&
        method.annotated("PostConstruct")
      ) {
        invoke(run, method, view, []);
      }
    }
    callDeclared(run, view, "setParameter", UNKNOWN, UNKNOWN);
    callDeclared(run, view, "beforeEnter", UNKNOWN);
  });
  return view;
}

/** Tells a component that it is attached, and runs what was waiting for that. */
export function attach(run: Run, component: Component): void {
  if (component.state.has("Attached")) return;
  component.state.set("Attached", true);
  for (const child of component.children.slice()) attach(run, child);
  const event = eventOf({ run, source: component });
  for (const holder of [component.owner, component.wrapper]) {
    if (!holder) continue;
    run.attempt(component.origin, () => {
      callDeclared(run, holder, "onAttach", event);
      callDeclared(run, holder, "afterNavigation", UNKNOWN);
    });
  }
  for (const { callback, frames } of component.onAttach.splice(0)) {
    run.attempt(frames, () => run.apply(callback, event));
  }
}

export function runDeferred(run: Run): void {
  for (const { callback, frames } of run.page.deferred) {
    if (run.steps > 0) run.attempt(frames, () => run.apply(callback, UNKNOWN));
  }
  run.page.deferred.length = 0;
}

/** The demo that a class or an address leads to. */
export function demoAt(
  { catalog }: Repository,
  module: string,
  target: Value | undefined,
): Demo | undefined {
  if (target === undefined) return undefined;
  const route =
    typeof target === "string"
      ? target.replace(/[?#].*/, "").replace(/^\.?\/|\/$/g, "")
      : undefined;
  const className = target instanceof TypeName ? target.model?.source.qualifiedName : undefined;
  const found = catalog.groups.flatMap((group) =>
    group.demos.filter(
      (demo, index) =>
        demo.className === className ||
        (route !== undefined && [demo.route, ...demo.aliases].includes(route)) ||
        (index === 0 && (group.className === className || group.route === route)),
    ),
  );
  return found.find((demo) => demo.module === module);
}

/** A routed view inside its layouts, as a frame on the same server would show it. */
export function routedView(run: Run, repository: Repository, demo: Demo): Component | undefined {
  const type = demoType(repository, demo);
  if (!type) return undefined;
  let model = ClassModel.of(repository.java, type);
  let view = createView(run, model);
  for (const seen = new Set<ClassModel>(); !seen.has(model);) {
    seen.add(model);
    const { source } = model;
    const named =
      source.annotation("ParentLayout")?.attribute("value") ??
      source.annotation("Route")?.attribute("layout");
    const layout = model.resolve(classLiteralName(named) ?? "");
    if (!layout) break;
    const [content, around] = [view, createView(run, layout)];
    atDeclaration(run, layout, () => {
      if (run.tryCall(around, "showRouterLayoutContent", [content]) !== undefined) return;
      append(run, childFor(run, around), [content]);
    });
    [model, view] = [layout, around];
  }
  return atDeclaration(run, model, () => componentOf(run, view));
}
