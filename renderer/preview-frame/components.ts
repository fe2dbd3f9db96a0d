import type { Components } from "./definitions";

/** Vaadin 24 defines an experimental element only once its flag is set. */
function allowMasterDetail(): void {
  const { Vaadin } = window as unknown as { Vaadin: { featureFlags: Record<string, boolean> } };
  Vaadin.featureFlags.masterDetailLayoutComponent = true;
}

/** Each also brings the elements that its connector makes. */
export const COMPONENTS: Components = {
  accordion: () => [import("@vaadin/accordion")],
  "app-layout|drawer-toggle": () => [
    import("@vaadin/app-layout"),
    import("@vaadin/app-layout/vaadin-drawer-toggle.js"),
  ],
  avatar: () => [import("@vaadin/avatar"), import("@vaadin/avatar-group")],
  button: () => [import("@vaadin/button")],
  card: () => [import("@vaadin/card")],
  checkbox: () => [import("@vaadin/checkbox"), import("@vaadin/checkbox-group")],
  "combo-box": () => [import("@vaadin/combo-box")],
  "confirm-dialog": () => [import("@vaadin/confirm-dialog")],
  "context-menu": () => [import("@vaadin/context-menu")],
  "custom-field": () => [import("@vaadin/custom-field")],
  "date-picker": () => [import("@vaadin/date-picker")],
  "date-time-picker": () => [import("@vaadin/date-time-picker")],
  details: () => [import("@vaadin/details")],
  dialog: () => [import("@vaadin/dialog")],
  "email-field": () => [import("@vaadin/email-field")],
  form: () => [
    import("@vaadin/form-layout"),
    import("@vaadin/form-layout/vaadin-form-item.js"),
    import("@vaadin/form-layout/vaadin-form-row.js"),
  ],
  grid: () => [
    import("@vaadin/grid"),
    import("@vaadin/grid/vaadin-grid-column-group.js"),
    import("@vaadin/grid/vaadin-grid-selection-column.js"),
    import("@vaadin/grid/vaadin-grid-sorter.js"),
    import("@vaadin/grid/vaadin-grid-tree-toggle.js"),
    import("@vaadin/checkbox"),
    import("@vaadin/tooltip"),
  ],
  "horizontal-layout": () => [import("@vaadin/horizontal-layout")],
  icon: () => [
    import("@vaadin/icon"),
    import("@vaadin/icons"),
    import("@vaadin/vaadin-lumo-styles/vaadin-iconset.js"),
  ],
  "integer-field": () => [import("@vaadin/integer-field")],
  item: () => [import("@vaadin/item")],
  "list-box": () => [import("@vaadin/list-box")],
  login: () => [
    import("@vaadin/login/vaadin-login-form.js"),
    import("@vaadin/login/vaadin-login-overlay.js"),
  ],
  markdown: () => [import("@vaadin/markdown")],
  "master-detail-layout": () => [import("@vaadin/master-detail-layout").then(allowMasterDetail)],
  "menu-bar": () => [import("@vaadin/menu-bar"), import("@vaadin/tooltip")],
  message: () => [import("@vaadin/message-input"), import("@vaadin/message-list")],
  "multi-select-combo-box": () => [import("@vaadin/multi-select-combo-box")],
  notification: () => [import("@vaadin/notification")],
  "number-field": () => [import("@vaadin/number-field")],
  "password-field": () => [import("@vaadin/password-field")],
  popover: () => [import("@vaadin/popover")],
  "progress-bar": () => [import("@vaadin/progress-bar")],
  radio: () => [import("@vaadin/radio-group")],
  scroller: () => [import("@vaadin/scroller")],
  select: () => [import("@vaadin/select")],
  "side-nav": () => [
    import("@vaadin/side-nav"),
    import("@vaadin/side-nav/vaadin-side-nav-item.js"),
  ],
  "split-layout": () => [import("@vaadin/split-layout")],
  tab: () => [import("@vaadin/tabs")],
  tabsheet: () => [import("@vaadin/tabsheet")],
  "text-area": () => [import("@vaadin/text-area")],
  "text-field": () => [import("@vaadin/text-field")],
  "time-picker": () => [import("@vaadin/time-picker")],
  tooltip: () => [import("@vaadin/tooltip")],
  upload: () => [import("@vaadin/upload")],
  "vertical-layout": () => [import("@vaadin/vertical-layout")],
  "virtual-list": () => [import("@vaadin/virtual-list")],
};
