import { nativeClass, type Call, type Methods } from "../../language/library/native-class";
import type { Machine } from "../../language/values/machine";
import { GiveUp } from "../../language/values/signals";
import { JavaObject, type Value } from "../../language/values/value";
import { isJsonObject, type JsonObject } from "../../protocol/json";
import { Facts, getters } from "../core/facts";
import { Registration } from "../core/java-values";
import { plainValue } from "../core/json-values";
import { inComponent } from "../core/names";
import { callFunction } from "../core/scripts";
import { functional } from "../core/tables";
import { callListener } from "../core/turn";
import { uiOf } from "../core/ui";

const DETAILS = inComponent("page.ExtendedClientDetails");
const RESIZE_EVENT = inComponent("page.BrowserWindowResizeEvent");
const [WIDTH, HEIGHT] = ["event.detail.width", "event.detail.height"];

/** What the browser last said of itself, by the getter's name without `get` or `is`. */
const makeAnswer = (): { told?: JsonObject } => ({});

function askBrowser({ machine }: Call<JavaObject>, receiver: Value): void {
  callFunction(uiOf(machine).element, "$connector.details").handlers.push((_, told) => {
    if (isJsonObject(told)) machine.state(makeAnswer).told = told;
    callListener(machine, receiver, new JavaObject(DETAILS));
  });
}

function onResize(machine: Machine, page: JavaObject, listener: Value): Registration {
  const listening = uiOf(machine).element.on(
    "window-resize",
    ({ data }) => {
      const [getWidth = 0, getHeight = 0] = [WIDTH, HEIGHT].map((each) =>
        plainValue("int", data[each]),
      );
      const event = new Facts(RESIZE_EVENT, { getSource: page, getWidth, getHeight });
      callListener(machine, listener, event);
    },
    { data: [WIDTH, HEIGHT], debounce: { ms: 300, phases: ["trailing"] } },
  );
  listening.site = machine.siteOf(listener);
  return new Registration(listening.remove);
}

/** `Page`'s methods about the browser. The demo's window is the pane. */
export const ABOUT_BROWSER: Methods<JavaObject> = {
  "retrieveExtendedClientDetails(Object)": askBrowser,
  "getExtendedClientDetails()": () => new JavaObject(DETAILS),
  "Registration addBrowserWindowResizeListener(BrowserWindowResizeListener)": (
    { self, machine },
    listener: Value,
  ) => onResize(machine, self, listener),
};

function told(type: string, names: string): Methods<JavaObject> {
  const prefix = type === "boolean" ? "is" : "get";
  return {
    [`${type} ${names.replace(/\w+/g, `${prefix}$&`)}()`]: ({ machine, name }) => {
      const json = machine.state(makeAnswer).told?.[name.slice(prefix.length)];
      if (json === undefined) throw new GiveUp("The browser has not yet told this about itself.");
      return plainValue(type, json);
    },
  };
}

/** Follow `ExtendedClientDetails` and `BrowserWindowResizeEvent` of Flow 24.9. */
export const BROWSER_CLASSES = [
  nativeClass(DETAILS, {
    changes: "never",
    methods: {
      ...told("int", "ScreenWidth|ScreenHeight|WindowInnerWidth|WindowInnerHeight"),
      ...told("int", "BodyClientWidth|BodyClientHeight"),
      ...told("int", "TimezoneOffset|RawTimezoneOffset|DSTSavings"),
      ...told("double", "DevicePixelRatio"),
      ...told("String", "TimeZoneId"),
      ...told("boolean", "TouchDevice|DSTInEffect|IPad|IOS"),
      "refresh(Object)": askBrowser,
    },
  }),
  functional(
    inComponent("page.BrowserWindowResizeListener"),
    "browserWindowResized(BrowserWindowResizeEvent)",
  ),
  nativeClass(RESIZE_EVENT, {
    changes: "never",
    methods: getters("getSource()", "int getWidth|getHeight()"),
  }),
];
