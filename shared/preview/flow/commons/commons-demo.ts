import { nativeClass, type Call } from "../../language/library/native-class";
import type { Value } from "../../language/values/value";
import type { Trigger } from "../../protocol/update";
import { elementOf } from "../core/component";
import { FLOW, HAS_SIZE, inComponent } from "../core/names";
import { component } from "../core/tables";
import { turnOf, vaadinMajor } from "../core/turn";

const IN = "com.flowingcode.vaadin.addons.demo";
const MOST_TRIGGERS = 20;

export function addTrigger(
  { machine }: Pick<Call<unknown>, "machine">,
  source: Value,
  on: Trigger["on"],
  target: string | null,
): void {
  const { path, line } = machine.trace()[0] ?? turnOf(machine).home;
  const element = elementOf(machine, source);
  if (element.triggers.length < MOST_TRIGGERS)
    element.triggers.push({ on, target, at: { path, line } });
  element.touch();
}

/** What a demo can use of Flowing Code's CommonsDemo. The window stands in for its tabs and sources. */
export const COMMONS_DEMO = [
  nativeClass(`${IN}.SourceCodeViewer`, {
    statics: {
      "highlightOnHover(Object, String)": (call, source: Value, target: string | null) =>
        addTrigger(call, source, "hover", target),
      "highlightOnClick(Object, String)": (call, source: Value, target: string | null) =>
        addTrigger(call, source, "click", target),
      "highlight(String)": ({ machine }, target: string | null) =>
        void turnOf(machine).report.effects.push({ kind: "highlight", target }),
    },
  }),
  component(`${IN}.TabbedDemo`, {
    extends: inComponent("orderedlayout.VerticalLayout"),
    implements: [`${FLOW}.router.RouterLayout`, HAS_SIZE],
    methods: {
      "addDemo|setAutoVisibility|setSourceVisible|setSourcePosition|toggleSourcePosition|setOrientation|setDemoHelperViewer(Object?...)":
        () => {},
    },
  }),
  nativeClass(`${IN}.SourcePosition`, {
    kind: "enum",
    enumConstants: ["PRIMARY", "SECONDARY", "DEFAULT"],
  }),
  nativeClass(`${IN}.DemoHelperRenderer`, { kind: "interface" }),
  nativeClass(`${IN}.ThemeChangeObserver`, { kind: "interface" }),
  nativeClass(`${IN}.DynamicTheme`, {
    kind: "enum",
    enumConstants: ["LUMO", "AURA", "BASE"],
    statics: {
      "boolean isFeatureSupported()": ({ machine }) => vaadinMajor(machine) >= 25,
      // The pane chooses the theme, so a demo cannot switch it.
      "boolean isFeatureInitialized()": () => false,
      "getCurrent()": () => null,
    },
  }),
  nativeClass(`${IN}.VaadinVersion`, {
    statics: {
      "getVaadinVersion()": ({ machine }) =>
        machine.invokeStatic(`${FLOW}.server.Version`, "getFullVersion"),
    },
  }),
];
