import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { JavaObject, type Value } from "../../../language/values/value";
import { isJsonObject, type JsonObject } from "../../../protocol/json";
import { componentOf, elementOf, type Component } from "../../core/component";
import { addListener, eventClass, listens } from "../../core/events";
import { plainValue } from "../../core/json-values";
import { HAS_ENABLED, inComponent } from "../../core/names";
import { component, property } from "../../core/tables";
import { needsServer, vaadinMajor } from "../../core/turn";
import type { Element } from "../../dom/element";
import { delegating, elementsOf, keep, keptValue, negated, properties } from "../base/members";
import { isOpened } from "../base/opening";
import { Bean, beanClass, beanJson } from "../base/texts";
import { overlay } from "./overlay";

const inLogin = (name: string): string => inComponent(`login.${name}`);
const ABSTRACT_LOGIN = inLogin("AbstractLogin");
const LOGIN_EVENT = `${ABSTRACT_LOGIN}.LoginEvent`;
const FORGOT_EVENT = `${ABSTRACT_LOGIN}.ForgotPasswordEvent`;
const TEXTS = inLogin("LoginI18n");
const AREA = inLogin("LoginOverlay.LoginOverlayContent");

const DEFAULT_TEXTS = {
  form: {
    title: "Log in",
    username: "Username",
    password: "Password",
    submit: "Log in",
    forgotPassword: "Forgot password",
  },
  errorMessage: {
    title: "Incorrect username or password",
    message: "Check that you have entered the correct username and password and try again.",
    username: "Username is required",
    password: "Password is required",
  },
};

function defaultTexts(): Bean {
  const texts = new Bean(TEXTS);
  for (const [name, values] of Object.entries(DEFAULT_TEXTS)) {
    const part = new Bean(`${TEXTS}.${name === "form" ? "Form" : "ErrorMessage"}`);
    for (const entry of Object.entries(values)) part.set(...entry);
    texts.set(name, part);
  }
  return texts;
}

function setTexts({ self, machine }: Call<Component>, bean: Value): void {
  self.element.setProperty("i18n", bean instanceof Bean ? beanJson(machine, bean) : null);
  keep(self, "I18n", bean);
}

function showError(call: Call<Component>, title: string | null, message: string | null): void {
  const { element } = call.self;
  const shown = element.getProperty("i18n");
  const all = isJsonObject(shown) ? shown : DEFAULT_TEXTS;
  const errorMessage = { ...(all.errorMessage as JsonObject), title, message };
  element.setProperty("i18n", { ...all, errorMessage });
  call.machine.invoke(call.self, "setError", true);
}

/** The element disables itself when the reader submits, until the demo answers. */
function awaitAnswer(self: Component, machine: Machine): void {
  const { element } = self;
  const site = machine.trace()[0];
  element.setProperty("i18n", DEFAULT_TEXTS);
  element.synchronise("disabled");
  addListener(self, LOGIN_EVENT, () => {
    element.setProperty("error", false);
    if (element.getProperty("action")) needsServer(machine, "The form posts to a server.", site);
  });
}

/** The footer or the custom form area of an overlay. */
class Area extends JavaObject {
  constructor(
    readonly element: Element,
    readonly slot: string,
  ) {
    super(AREA);
  }
}

const WITH_TEXTS = delegating({ "()": "", "(LoginI18n)": "setI18n" });

/** Follows `LoginForm` and `LoginOverlay`, as in Flow 24.9 and 25.3. */
export const LOGINS: NativeClass[] = [
  component(ABSTRACT_LOGIN, {
    implements: [HAS_ENABLED],
    initialise: ({ self, machine }) => {
      if (self.hasElement) awaitAnswer(self, machine);
    },
    methods: {
      "setI18n(LoginI18n)": setTexts,
      "getI18n()": ({ self }) => keptValue(self, "I18n") ?? defaultTexts(),
      ...property("String", "Action", { fallback: "", onNull: "remove" }),
      ...property("int", "HeadingLevel", { fallback: 1 }),
      "onEnabledStateChanged(boolean)": ({ self }, enabled: boolean) =>
        self.element.setProperty("disabled", !enabled),
      ...properties("boolean", "Error"),
      ...negated("ForgotPasswordButtonVisible", "noForgotPassword"),
      ...negated("Enabled", "disabled"),
      ...listens("addLoginListener", LOGIN_EVENT),
      ...listens("addForgotPasswordListener", FORGOT_EVENT),
      "showErrorMessage(String, String)": showError,
      "setError(boolean)": ({ self }, error: boolean) => {
        if (error) self.element.setProperty("disabled", false);
        self.element.setProperty("error", error);
      },
    },
  }),
  component(inLogin("LoginForm"), {
    tag: "vaadin-login-form",
    extends: ABSTRACT_LOGIN,
    constructors: WITH_TEXTS,
  }),
  ...overlay(inLogin("LoginOverlay"), {
    tag: "vaadin-login-overlay",
    extends: ABSTRACT_LOGIN,
    implements: [],
    constructors: WITH_TEXTS,
    methods: {
      ...properties("String", "Description"),
      "setOpened(boolean)": ({ self: { element } }, opened: boolean) => {
        if (opened) element.setProperty("disabled", false);
        element.setProperty("opened", opened);
      },
      "setTitle(String)": ({ self, machine }, title: string | null) => {
        if (vaadinMajor(machine) >= 25 || !isOpened(self)) self.element.setSlot("title");
        self.element.setProperty("title", title);
      },
      "getTitleAsText()": ({ self: { element } }) =>
        element.slotted("title")[0]?.getText() ??
        plainValue("String", element.getProperty("title")),
      "Component getTitle()": ({ self }) => componentOf(self.element.slotted("title")[0]) ?? null,
      "setTitle(Component)": ({ self, machine }, title: Value) =>
        self.element.setSlot("title", ...(title === null ? [] : [elementOf(machine, title)])),
      "getFooter()": ({ self }) => new Area(self.element, "footer"),
      "getCustomFormArea()": ({ self }) => new Area(self.element, "custom-form-area"),
    },
  }),
  nativeClass<Area>(AREA, {
    changes: "never",
    methods: {
      "add(Component?...)": (call, children: Value[]) =>
        call.self.element.addToSlot(call.self.slot, ...elementsOf(call, children)),
      "remove(Component...)": (call, children: Value[]) =>
        elementsOf(call, children).forEach((child) => child.remove()),
      "removeAll()": ({ self }) => self.element.setSlot(self.slot),
    },
  }),
  eventClass(LOGIN_EVENT, {
    dom: "login",
    getters: {
      "String getUsername()": "event.detail.username",
      "String getPassword()": "event.detail.password",
    },
  }),
  eventClass(FORGOT_EVENT, { dom: "forgot-password" }),
  beanClass(TEXTS, "Header:Header Form:Form ErrorMessage:ErrorMessage AdditionalInformation", {
    statics: { "createDefault()": defaultTexts },
  }),
  beanClass(`${TEXTS}.Header`, "Title Description"),
  beanClass(`${TEXTS}.Form`, "Title Username Password Submit ForgotPassword"),
  beanClass(`${TEXTS}.ErrorMessage`, "Title Message Username Password"),
];
