import type { Call, NativeClass } from "../../../language/library/native-class";
import type { Value } from "../../../language/values/value";
import { inComponent } from "../../core/names";
import { notNull } from "../../core/refusals";
import { property } from "../../core/tables";
import { Element } from "../../dom/element";
import { choices, chosen } from "../base/enums";
import { delegating, forEach, type Text } from "../base/members";
import { overlay, type Overlay } from "./overlay";

const NOTIFICATION = inComponent("notification.Notification");
const POSITION = `${NOTIFICATION}.Position`;
const SHOWN_FOR = 5000;

/** The text is a child, which gives way to any component that is added. */
function setText({ self, machine }: Call<Overlay>, text: Text): void {
  const node = Element.text(machine, text ?? "");
  self.element.removeChildren();
  self.element.append(node);
  self.element.beforeResponse(() => {
    if (node.parent && self.element.children.length > 1) node.remove();
  });
}

function show({ machine }: Call<null>, text: Text, ...settings: Value[]): Value {
  const notification = machine.create(
    NOTIFICATION,
    "",
    ...(settings.length > 0 ? settings : [SHOWN_FOR]),
  );
  machine.invoke(notification, "setText", text);
  machine.invoke(notification, "open");
  return notification;
}

const SETTINGS = ["", ", int", ", int, Position", ", int, Position, boolean"];

/** Follows `Notification`, as in Flow 24.9 and 25.3. */
export const NOTIFICATIONS: NativeClass[] = [
  ...overlay(NOTIFICATION, {
    tag: "vaadin-notification",
    initialise: ({ self: { element } }) => {
      element.setProperty("duration", 0);
      element.setProperty("position", "bottom-start");
    },
    constructors: {
      ...delegating({ "(Component?...)": "add" }),
      ...forEach(SETTINGS, (rest) =>
        delegating({ [`(String?${rest})`]: "setText setDuration setPosition setAssertive" }),
      ),
    },
    statics: forEach(SETTINGS, (rest) => ({ [`show(String?${rest})`]: show })),
    methods: {
      ...property("int", "Duration"),
      ...property("boolean", "Assertive"),
      ...notNull(chosen("Position", POSITION)),
      "setText(String?)": setText,
    },
  }),
  choices(
    POSITION,
    "TOP_STRETCH TOP_START TOP_CENTER TOP_END MIDDLE BOTTOM_START BOTTOM_CENTER BOTTOM_END BOTTOM_STRETCH",
  ),
];
