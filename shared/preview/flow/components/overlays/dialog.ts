import { nativeClass, type Call, type NativeClass } from "../../../language/library/native-class";
import { JavaObject } from "../../../language/values/value";
import { addListener, eventClass, listens } from "../../core/events";
import { nonNull } from "../../core/java-values";
import { HAS_COMPONENTS, inComponent } from "../../core/names";
import { property } from "../../core/tables";
import { Element } from "../../dom/element";
import { choiceOf, choices, type Choice } from "../base/enums";
import { delegating, forEach, keep, keptValue, negated, properties } from "../base/members";
import { overlay, ROLES, startAsDialog, type Overlay } from "./overlay";

const DIALOG = inComponent("dialog.Dialog");
const SECTION = `${DIALOG}.DialogHeaderFooter`;
const CLOSE_ACTION = `${DIALOG}.DialogCloseActionEvent`;
const RESIZE = `${DIALOG}.DialogResizeEvent`;
const DRAGGED = `${DIALOG}.DialogDraggedEvent`;
const MODALITY = inComponent("ModalityMode");

class Section extends JavaObject {
  constructor(
    className: string,
    readonly element: Element,
  ) {
    super(className);
  }
}

function sectionOf({ self, machine, name }: Call<Overlay>): Section {
  const javaName = name.slice("get".length);
  const earlier = keptValue(self, javaName);
  if (earlier instanceof Section) return earlier;
  const section = new Section(`${DIALOG}.Dialog${javaName}`, new Element(machine, "div"));
  section.element.setAttribute("data-section", javaName.toLowerCase());
  section.element.setStyle("display", "contents");
  self.element.appendVirtual(section.element);
  keep(self, javaName, section);
  return section;
}

function start(call: Call<Overlay>): void {
  const { self, machine } = call;
  startAsDialog(call);
  self.modal = true;
  // With a listener for the reader's attempt to close it, the demo closes it or does not.
  self.element.on("vaadin-dialog-close-action", () => {
    if (self.bus.of(CLOSE_ACTION).length > 0) self.fire(CLOSE_ACTION, true);
    else self.element.storeProperty("opened", false, true)();
  }).whenDisabled = true;
  const notePlace = (type: string, setters: readonly string[]): void =>
    void addListener(self, type, (event) => {
      for (const name of setters)
        machine.invoke(self, `set${name}`, machine.invoke(event, `get${name}`));
    });
  notePlace(DRAGGED, ["Top", "Left"]);
  notePlace(RESIZE, ["Top", "Left", "Width", "Height"]);
}

function setModality(self: Overlay, mode: string): void {
  keep(self, "Modality", mode);
  self.element.setProperty("modeless", mode === "modeless");
  self.setModal(mode === "strict");
}

function placeEvent(name: string, dom: string, parts: readonly string[]): NativeClass {
  const getters = parts.map(
    (part) => [`String get${part}()`, `event.detail.${part.toLowerCase()}`] as const,
  );
  return eventClass(name, { dom, getters: Object.fromEntries(getters) });
}

/** Follows `Dialog`, as in Flow 24.9 and 25.3. */
export const DIALOGS: NativeClass[] = [
  ...overlay(DIALOG, {
    tag: "vaadin-dialog",
    initialise: start,
    constructors: delegating({
      "(Component?...)": "add",
      "(String?, Component?...)": "setHeaderTitle add",
    }),
    methods: {
      ...ROLES,
      ...properties("String", "Top Left AriaLabel"),
      ...properties("boolean", "Draggable Resizable KeepInViewport"),
      ...negated("Autofocus", "noAutofocus"),
      ...property("String", "HeaderTitle", { fallback: "" }),
      ...negated("CloseOnEsc", "noCloseOnEsc"),
      ...negated("CloseOnOutsideClick", "noCloseOnOutsideClick"),
      ...negated("FocusTrap", "noFocusTrap"),
      ...forEach(
        Object.entries({ DialogCloseAction: CLOSE_ACTION, Resize: RESIZE, Dragged: DRAGGED }),
        ([kind, event]) => listens(`add${kind}Listener`, event),
      ),
      "getHeader|getFooter()": sectionOf,
      "setModal(boolean)": ({ self }, modal: boolean) =>
        setModality(self, modal ? "strict" : "modeless"),
      "isModal()": ({ self }) => self.element.getProperty("modeless") !== true,
      "setModality(ModalityMode)": ({ self }, mode: Choice) =>
        setModality(self, nonNull(mode).data),
      "getModality()": ({ self, machine }) =>
        choiceOf(machine, MODALITY, keptValue(self, "Modality") ?? "visual"),
    },
  }),
  nativeClass<Section>(SECTION, {
    implements: [HAS_COMPONENTS],
    changes: "by-property",
    methods: { "getElement()": ({ self }) => self.element },
  }),
  ...["Header", "Footer"].map((name) =>
    nativeClass(`${DIALOG}.Dialog${name}`, { extends: SECTION }),
  ),
  eventClass(CLOSE_ACTION, {}),
  placeEvent(RESIZE, "resize", ["Top", "Left", "Width", "Height"]),
  placeEvent(DRAGGED, "dragged", ["Top", "Left"]),
  choices(MODALITY, "MODELESS STRICT VISUAL"),
];
