import type { Call, Methods, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { elementOf } from "../../core/component";
import { eventClass, listens } from "../../core/events";
import { inComponent } from "../../core/names";
import { given } from "../../core/refusals";
import { property } from "../../core/tables";
import { vaadinMajor } from "../../core/turn";
import type { Element } from "../../dom/element";
import { unslotted } from "../base/children";
import { addToSlot, forEach, negated, optional } from "../base/members";
import { overlay, type Overlay } from "./overlay";

const CONFIRM_DIALOG = inComponent("confirmdialog.ConfirmDialog");
const ANSWERS = ["Confirm", "Reject", "Cancel"];

function offer(
  call: Call<Overlay>,
  answer: string,
  text: Value,
  listener: Value,
  theme?: Value,
): void {
  const { self, machine } = call;
  if (answer !== "Confirm") machine.invoke(self, `set${answer}able`, true);
  machine.attempt(() => machine.invoke(self, `set${answer}Text`, text));
  machine.invoke(self, `add${answer}Listener`, listener);
  if (theme !== undefined) machine.invoke(self, `set${answer}ButtonTheme`, theme);
}

/** Vaadin 24 takes an element too. */
function inSlot(setter: string, name: string): Methods<Overlay> {
  const set = (call: Call<Overlay>, content: Value): void => {
    call.self.element.setSlot(name);
    addToSlot(call, name, [content]);
  };
  return { [`${setter}(Component)`]: set, [`${setter}(Element)`]: set };
}

const BUTTONS = forEach(ANSWERS, (answer): Methods<Overlay> => {
  const name = answer.toLowerCase();
  const setButton = (call: Call<Overlay>, text: Value, listener: Value, theme?: Value): void =>
    offer(call, answer, text, listener, theme);
  return {
    ...property("String", `${answer}Text`),
    ...property("String", `${answer}ButtonTheme`, { name: `${name}Theme` }),
    ...listens(`add${answer}Listener`, `${CONFIRM_DIALOG}.${answer}Event`),
    [`set${answer}Button(String?, ComponentEventListener)`]: setButton,
    [`set${answer}Button(String?, ComponentEventListener, String)`]: setButton,
    ...inSlot(`set${answer}Button`, `${name}-button`),
  };
});

function start(call: Call<Overlay>, header: Value, text: Value, ...buttons: Value[]): void {
  const { self, machine } = call;
  machine.attempt(() => machine.invoke(self, "setHeader", header));
  machine.attempt(() => machine.invoke(self, "setText", text));
  const answers =
    buttons.length === 4 ? ["Confirm", "Cancel"] : ANSWERS.slice(0, buttons.length / 2);
  answers.forEach((answer, index) =>
    offer(call, answer, buttons[2 * index] ?? null, buttons[2 * index + 1] ?? null),
  );
}

/** Follows `ConfirmDialog`, as in Flow 24.9 and 25.3. */
export const CONFIRM_DIALOGS: NativeClass[] = [
  ...overlay(CONFIRM_DIALOG, {
    tag: "vaadin-confirm-dialog",
    initialise: ({ self, machine }) => {
      self.modal = true;
      if (vaadinMajor(machine) >= 25) self.element.setProperty("opened", false);
    },
    constructors: {
      "()": () => {},
      ...forEach([1, 2, 3], (count) => ({
        [`(String?, String?${", String?, ComponentEventListener".repeat(count)})`]: start,
      })),
    },
    methods: {
      ...BUTTONS,
      ...negated("CloseOnEsc", "noCloseOnEsc"),
      ...optional("property", "AriaDescribedBy", "accessibleDescriptionRef"),
      ...property("boolean", "Cancelable", { name: "cancelButtonVisible" }),
      ...property("boolean", "Rejectable", { name: "rejectButtonVisible" }),
      ...property("String", "Header"),
      ...property("String", "Text", { name: "message" }),
      ...inSlot("setHeader", "header"),
      "setText(Component)": ({ self, machine }, text: Value) => {
        if (vaadinMajor(machine) >= 25) for (const old of unslotted(self)) old.remove();
        self.element.append(elementOf(machine, text));
      },
      "setText(Element)": ({ self }, text: Element | null) => self.element.append(given(text)),
    },
  }),
  ...ANSWERS.map((answer) =>
    eventClass(`${CONFIRM_DIALOG}.${answer}Event`, { dom: answer.toLowerCase() }),
  ),
];
