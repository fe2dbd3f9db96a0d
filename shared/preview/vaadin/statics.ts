import { COMPONENTS } from "../components/table";
import { Handle, methods, statics, words, type Static } from "../java/method-table";
import { pathOf, type Run } from "../java/run";
import { Constant, orUnknown, TypeName, UNKNOWN, type Value } from "../java/values";
import { localeConstant } from "../jdk/locale";
import { Sequence } from "../jdk/sequence";
import { JDK_CONSTANTS } from "../jdk/statics";
import type { Trigger } from "../types";
import { BEAN_STATICS } from "./beans";
import { BINDER_STATICS } from "./binder";
import { childFor, componentOf, part, setText } from "./children";
import { CONTAINER, tooltipOf } from "./common";
import { Component } from "./component";
import { DATA_STATICS } from "./data";
import { elementOf } from "./element";
import { listen, registration } from "./listeners";
import { utilityClass } from "./lumo-utility";
import { RENDERER_STATICS } from "./renderers";
import { kebab } from "./setters";
import { currentUi } from "./ui";

function triggerOf(run: Run, on: Trigger["on"], target: Value | undefined): Trigger | undefined {
  const { frame } = run;
  if (frame && (target === null || typeof target === "string")) {
    return { on, target, at: { path: pathOf(frame.scope), line: frame.site.firstLine } };
  }
  run.skip("What it highlights is not known.");
  return undefined;
}

function wires(on: Trigger["on"]): Static {
  return ([value, target], run) => {
    const component = componentOf(run, value);
    const trigger = triggerOf(run, on, target);
    if (!component) run.skip("The component that it is wired to is not known.");
    else if (trigger && run.mayChange(component)) component.triggers.push(trigger);
    return null;
  };
}

function create(run: Run, type: string, ...args: Value[]): Value {
  return run.construct(new TypeName(type, null), args);
}

function element(run: Run, tag: Value | undefined, text?: Value): Value {
  if (typeof tag !== "string") return UNKNOWN;
  const made = new Component(run, "Element", { tag: "", methods: CONTAINER });
  made.tag = tag.toLowerCase();
  if (text !== undefined) setText(run, made, text);
  return elementOf(made);
}

function dataKey(key: Value | undefined): string {
  return `data ${key instanceof TypeName ? key.name : typeof key === "string" ? key : ""}`;
}

const FACTORY_TAGS = {
  Div: "div",
  Span: "span",
  Br: "br",
  Hr: "hr",
  Paragraph: "p",
  Label: "label",
  Strong: "strong",
  Emphasis: "em",
  Preformatted: "pre",
  ListItem: "li",
  UnorderedList: "ul",
  Button: "button",
};

const NO_METHODS = methods<Value>({});

/** Stands for the content of a file on the classpath. */
function classpathResource(name: Value | undefined): Value {
  return typeof name === "string"
    ? new Handle("Resource", `classpath:${name}`, NO_METHODS)
    : UNKNOWN;
}

/** Vaadin's enums that demos offer as choices. */
const ENUMS = {
  SelectionMode: "SINGLE MULTI NONE",
  ColumnTextAlign: "START CENTER END",
  Alignment: "START END CENTER STRETCH BASELINE AUTO",
  JustifyContentMode: "START END CENTER BETWEEN AROUND EVENLY",
  Orientation: "HORIZONTAL VERTICAL",
};

export const VAADIN_STATICS = [
  ...Object.entries(ENUMS).flatMap(([type, names]) =>
    statics(type, {
      values: () =>
        new Sequence(
          "Array",
          words(names).map((name) => new Constant(type, name)),
        ),
    }),
  ),
  ...BEAN_STATICS,
  ...BINDER_STATICS,
  ...DATA_STATICS,
  ...RENDERER_STATICS,
  ...statics("SourceCodeViewer", {
    highlightOnHover: wires("hover"),
    highlightOnClick: wires("click"),
    highlight: ([target], run) => {
      const trigger = triggerOf(run, "click", target);
      if (trigger) run.page.effects.push({ kind: "highlight", trigger });
      return null;
    },
  }),
  ...statics("UI", { "getCurrent getCurrentOrThrow": currentUi }),
  ...statics("Notification", {
    show: (args, run) => {
      const notification = create(
        run,
        "Notification",
        ...(args.length === 1 ? [...args, 5000] : args),
      );
      return run.call(notification, "open");
    },
  }),
  ...statics("Tooltip", {
    forComponent: ([value], run) => {
      const component = componentOf(run, value);
      return component && tooltipOf(run, component);
    },
  }),
  ...statics("Element", {
    new: ([tag], run) => element(run, tag),
    createText: ([text], run) => elementOf(childFor(run, text)),
  }),
  ...Object.entries(FACTORY_TAGS).flatMap(([name, tag]) =>
    statics("ElementFactory", { [`create${name}`]: ([text], run) => element(run, tag, text) }),
  ),
  ...statics("ComponentUtil", {
    setData: ([target, key, value = null], run) => {
      const component = componentOf(run, target);
      if (component && run.mayChange(component)) component.state.set(dataKey(key), value);
      return null;
    },
    getData: ([target, key], run) => {
      const component = componentOf(run, target);
      return component && (component.state.get(dataKey(key)) ?? null);
    },
    addListener: ([target, type, callback], run) => {
      const component = componentOf(run, target);
      const clicks = component && type instanceof TypeName && type.name === "ClickEvent";
      return clicks ? listen(run, component, "click", callback) : registration();
    },
  }),
  ...statics("ResponsiveStep", {
    new: ([minWidth, columns, position], run) => {
      const step = part(run, "", "ResponsiveStep");
      step.state.set("minWidth", orUnknown(minWidth)).set("columns", orUnknown(columns));
      if (position instanceof Constant) step.state.set("labelsPosition", kebab(position.name));
      return step;
    },
  }),
  ...statics("DownloadHandler", { forClassResource: ([, name]) => classpathResource(name) }),
  ...statics("Version", {
    getMajorVersion: (_, run) => {
      run.assume("Vaadin is taken to be version 24, whose components draw the preview.");
      return 24;
    },
  }),
];

export function libraryConstant({ path, name: type }: TypeName, name: string): Value {
  if (path.startsWith("LumoUtility.")) return utilityClass(path, name) ?? UNKNOWN;
  if (type === "Tag" || (type === "Lumo" && /^(DARK|LIGHT)$/.test(name))) return name.toLowerCase();
  if (type === "Locale") return localeConstant(name);
  if (COMPONENTS.has(type)) return UNKNOWN;
  return JDK_CONSTANTS.get(`${type}.${name}`) ?? new Constant(type, name);
}
