import type { Connectors } from "../contract/connector";
import { menuItem } from "./menu-items";
import { contextMenu, menuBar } from "./menus";
import { confirmDialog, dialog, loginForm, loginOverlay, notification, popover } from "./overlays";
import { picker } from "./pickers";
import { icon, messageList } from "./pictures";
import { sideNavItem } from "./side-nav";
import { upload } from "./upload";

export const CONNECTORS: Connectors = {
  "vaadin-confirm-dialog": confirmDialog,
  "vaadin-context-menu": contextMenu,
  "vaadin-context-menu-item": menuItem,
  "vaadin-date-picker": picker,
  "vaadin-date-time-picker": picker,
  "vaadin-dialog": dialog,
  "vaadin-icon": icon,
  "vaadin-login-form": loginForm,
  "vaadin-login-overlay": loginOverlay,
  "vaadin-menu-bar": menuBar,
  "vaadin-menu-bar-item": menuItem,
  "vaadin-message-list": messageList,
  "vaadin-notification": notification,
  "vaadin-popover": popover,
  "vaadin-side-nav-item": sideNavItem,
  "vaadin-time-picker": picker,
  "vaadin-upload": upload,
};
