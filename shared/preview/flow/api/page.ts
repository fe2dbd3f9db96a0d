import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, type EnumConstant, type Value } from "../../language/values/value";
import type { Dependency } from "../../protocol/update";
import { dashed, Registration } from "../core/java-values";
import { inComponent } from "../core/names";
import { RUNS_SCRIPT } from "../core/scripts";
import { callListener, needsServer, turnOf } from "../core/turn";
import { uiOf } from "../core/ui";
import { routerOf } from "../routing/router";
import { ABOUT_BROWSER } from "./browser";
import { download } from "./downloads";
import { runScript } from "./javascript";
import { Location } from "./locations";

export const PAGE = inComponent("page.Page");
const HISTORY = inComponent("page.History");
const STORAGE = inComponent("page.WebStorage");

function depends(kind: Dependency["kind"]): Methods<JavaObject>[string] {
  return ({ machine }, url: string) => {
    const turn = turnOf(machine);
    if (kind === "stylesheet" || turn.program.scripts) turn.report.dependencies.push({ kind, url });
    else turn.remark("needs-scripts", RUNS_SCRIPT, machine.trace()[0]);
    return new Registration(() => {});
  };
}

function goTo({ machine }: Call<JavaObject>, address: Value): void {
  const url = machine.text(address);
  if (!download(machine, url)) routerOf(machine).navigate(url, "PAGE_LOAD");
}

/** The browser answers after the response. */
function answerLater(machine: Machine, listener: Value, answer: () => Value): void {
  uiOf(machine).element.beforeResponse(() => callListener(machine, listener, answer()));
}

const PAGE_METHODS: Methods<JavaObject> = {
  "executeJs|executeJavaScript(String, Object?...)": ({ machine }, code: string, args: Value[]) =>
    runScript(machine, null, { kind: "script", code }, args),
  // The pane has no title to show.
  "setTitle(String?)": () => {},
  "addStyleSheet(String, LoadMode...)": depends("stylesheet"),
  "addJavaScript(String, LoadMode...)": depends("script"),
  "addJsModule(String, LoadMode...)": depends("module"),
  "addDynamicImport(String)": ({ machine }, code: string) =>
    void runScript(machine, null, { kind: "script", code }, []),
  "setLocation(Object)": goTo,
  "open(String, String...)": goTo,
  "reload()": ({ machine }) => routerOf(machine).reload("PAGE_LOAD", true),
  "getHistory()": () => new JavaObject(HISTORY),
  "setColorScheme(Value)": ({ machine }, scheme: EnumConstant) => {
    const { element } = uiOf(machine);
    element.setStyle("color-scheme", dashed(scheme).replace("-", " "));
    element.setAttribute("theme", scheme.name === "DARK" ? "dark" : null);
  },
  ...ABOUT_BROWSER,
  "fetchCurrentURL(Object)": ({ machine }) =>
    needsServer(machine, "Only a page that a server sent has an address."),
};

function setLocation({ machine }: Call<JavaObject>, _state: Value, location: Value): void {
  const { current } = routerOf(machine);
  if (!current || location === null) return;
  current.location =
    location instanceof Location ? location.address(machine) : machine.text(location);
}

const makeStorage = (): Map<string, string> => new Map();

/** Its arguments may start with a UI and a storage. Each run starts with an empty browser. */
function useStorage({ machine, name }: Call<null>, args: Value[]): void {
  const items = machine.state(makeStorage);
  const isSession = args.some((arg) => (arg as EnumConstant | null)?.name === "SESSION_STORAGE");
  const area = isSession ? "session " : "local ";
  const [key, value] = args.filter((arg) => typeof arg === "string");
  if (name === "setItem") items.set(`${area}${key}`, value ?? "null");
  else if (name === "removeItem") items.delete(`${area}${key}`);
  else if (name === "clear") {
    for (const each of items.keys()) if (each.startsWith(area)) items.delete(each);
  } else if (typeof args.at(-1) === "string") throw new GiveUp("Nothing waits for the browser.");
  else answerLater(machine, args.at(-1) ?? null, () => items.get(`${area}${key}`) ?? null);
}

/** Follow `Page`, `History` and `WebStorage` of Flow 24.9, and `ColorScheme` of Flow 25. */
export const PAGE_CLASSES = [
  nativeClass(PAGE, { changes: "never", methods: PAGE_METHODS }),
  nativeClass(HISTORY, {
    changes: "never",
    methods: {
      "pushState|replaceState(Object, Object)": setLocation,
      "pushState|replaceState(Object, Object, boolean)": setLocation,
      // No history is gone through, so the handler is never called.
      "setHistoryStateChangeHandler(Object)": () => {},
      "back|forward|go(int...)": ({ machine }) =>
        needsServer(machine, "A preview has no history of pages to go through."),
    },
  }),
  nativeClass(STORAGE, { statics: { "setItem|getItem|removeItem|clear(Object...)": useStorage } }),
  nativeClass(`${STORAGE}.Storage`, {
    kind: "enum",
    enumConstants: ["LOCAL_STORAGE", "SESSION_STORAGE"],
  }),
  nativeClass(inComponent("page.ColorScheme.Value"), {
    kind: "enum",
    enumConstants: ["LIGHT", "DARK", "LIGHT_DARK", "DARK_LIGHT", "SYSTEM", "NORMAL"],
  }),
  nativeClass("com.vaadin.flow.shared.ui.LoadMode", {
    kind: "enum",
    enumConstants: ["EAGER", "LAZY", "INLINE"],
  }),
];
