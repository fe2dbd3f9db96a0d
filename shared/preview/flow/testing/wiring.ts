/**
 * Flow drives some elements through scripts of its own, and the preview through its connectors.
 * What only those two speak is left out when trees are compared. Each pattern is tried on a fact
 * from the element with that tag on: `.` starts a property, `@` an attribute and `/` a child.
 */
const WIRING: readonly (readonly [tags: string, facts: string])[] = [
  // Rows, columns and the selection.
  [
    "grid|virtual-list",
    String.raw`\.(rowPages|size|drawing|hasDetails|selectionMode|sortOrders|\w+Keys|__\w+)=`,
  ],
  ["grid", String.raw`/\d+:vaadin-grid-column-group`],
  [
    "grid-column",
    String.raw`\.(_flowId|path|header|footer|headerCell|footerCell|cellName|drawing|sortable|togglesChildren)=`,
  ],
  ["grid-flow-selection-column", String.raw`\._?(selectAll\w*|indeterminate)=`],
  // Items and their keys.
  [
    "(multi-select-)?combo-box",
    String.raw`\.(_\w+|item\w+Path|size|value|selectedItems?|chosen|drawing|revision)=`,
  ],
  ["(checkbox|radio)-group|list-box|select", String.raw`\.(value|selected|selectedValues)=`],
  [
    "(checkbox|radio)-group|list-box",
    String.raw`/\d+:vaadin-[\w-]+(\.(?!label|helperText)|@disabled)`,
  ],
  // The preview keeps a select's list out of its children, and a menu's items among them.
  ["select|context-menu|menu-bar", "/"],
  ["context-menu", String.raw`\.(openOn(Click)?|listenOn)=`],
  // An overlay's content, classes and size, which both sides hand on to another element.
  [
    "dialog|confirm-dialog|popover|notification|login-overlay",
    String.raw`\.(virtualChildNodeIds|overlayClass|_?(content)?([Ww]idth|[Hh]eight))=|@style=`,
  ],
  ["notification", String.raw`\.text=|/\d+:#text`],
  ["master-detail-layout", String.raw`/\d+:`],
  // The elements make these parts themselves, where Flow makes them on the server.
  [
    "date-time-picker",
    String.raw`/\d+:vaadin-(date|time)-picker|\.(i18n|(date|time)(Placeholder|AriaLabel)|showWeekNumbers)=`,
  ],
  ["upload", "/|@target="],
  // Flow sends these in a script call.
  ["(date|time|date-time)-picker|message-list", String.raw`\.locale=`],
  ["avatar-group|message-list", String.raw`\.items=`],
  ["markdown", String.raw`\.content=`],
  ["big-decimal-field", String.raw`\.(_decimalSeparator|allowedCharPattern)=`],
  ["login-form|login-overlay", String.raw`\._preventAutoEnable=`],
  ["button|drawer-toggle", "@disableonclick="],
];

const LEFT_OUT = new RegExp(
  WIRING.map(([tags, facts]) => `(^|:)vaadin-(${tags})(${facts})`)
    // The preview draws a frame's page inside it, and a range input shows the empty value.
    .concat(String.raw`^iframe\.innerHTML=`, String.raw`^input\.value=0$`)
    .join("|"),
);

export function isCompared(fact: string): boolean {
  return !LEFT_OUT.test(fact);
}
