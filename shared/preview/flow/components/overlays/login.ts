import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import type { Machine } from "../../../language/values/machine";
import { JavaObject, type Value } from "../../../language/values/value";
import { componentOf, elementOf, type Component } from "../../core/component";
import { addListener, eventClass, listens } from "../../core/events";
import { HAS_ENABLED, inComponent } from "../../core/names";
import { component } from "../../core/tables";
import { needsServer } from "../../core/turn";
import type { Element } from "../../dom/element";
import { delegating, elementsOf, keptValue, negated, properties } from "../base/members";
import { Bean, beanClass, beanJson, translated } from "../base/texts";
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

function showError(
  { self, machine }: Call<Component>,
  title: string | null,
  message: string | null,
): void {
  const given = keptValue(self, "I18n");
  const texts = given instanceof Bean ? beanJson(machine, given) : {};
  self.element.beforeResponse(() =>
    self.element.setProperty("i18n", { ...texts, errorMessage: { title, message } }),
  );
  machine.invoke(self, "setError", true);
}

/** The element disables itself when the reader submits, until the demo answers. */
function awaitAnswer(self: Component, machine: Machine): void {
  const { element } = self;
  const site = machine.trace()[0];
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

export const LOGINS: NativeClass[] = [
  component(ABSTRACT_LOGIN, {
    implements: [HAS_ENABLED],
    initialise: ({ self, machine }) => {
      if (self.hasElement) awaitAnswer(self, machine);
    },
    methods: {
      ...translated(),
      ...properties("String", "Action"),
      ...properties("int", "HeadingLevel"),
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
      "setTitle(String)": ({ self }, title: string | null) =>
        self.element.setProperty("title", title),
      "getTitleAsText()": ({ self }) => (self.element.getProperty("title") ?? null) as Value,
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
