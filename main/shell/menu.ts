import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from "electron";
import { COMMANDS, type Command } from "../../shared/contract/commands";

const SEPARATOR: Item = { type: "separator" };

export function installMenu(window: BrowserWindow, run: (command: Command) => void): void {
  const mac = process.platform === "darwin";
  const items = (...commands: Command[]): Item[] =>
    commands.map((id) => ({
      id,
      label: COMMANDS[id].label,
      accelerator: COMMANDS[id].keys.replace("Mod", "CmdOrCtrl"),
      click: () => run(id),
    }));
  const editing: Item[] = [
    { role: "cut" },
    { role: "copy" },
    { role: "paste" },
    { role: "selectAll" },
  ];
  const macApp: Item = {
    label: app.name,
    submenu: [
      { role: "about" },
      SEPARATOR,
      ...items("settings"),
      SEPARATOR,
      { role: "services" },
      SEPARATOR,
      { role: "hide" },
      { role: "hideOthers" },
      { role: "unhide" },
      SEPARATOR,
      { role: "quit" },
    ],
  };
  const leaving: Item[] = mac
    ? [{ role: "close" }]
    : [...items("settings"), SEPARATOR, { role: "quit" }];
  const template: Item[] = [
    ...(mac ? [macApp] : []),
    {
      label: "&File",
      submenu: [
        ...items("openFolder", "openUrl", "refresh"),
        SEPARATOR,
        ...items("exportHtml"),
        SEPARATOR,
        ...leaving,
      ],
    },
    {
      label: "&Edit",
      submenu: [
        { role: "undo" },
        { role: "redo" },
        SEPARATOR,
        ...editing,
        SEPARATOR,
        ...items("copySource", "copyLink", "find"),
      ],
    },
    {
      label: "&View",
      submenu: [
        ...items("toggleSidebar", "toggleSource", "rotateSplit", "flipSplit"),
        SEPARATOR,
        ...items("toggleOriginal", "toggleWrap", "zoomIn", "zoomOut", "zoomReset"),
        SEPARATOR,
        ...items("problems", "about"),
        SEPARATOR,
        { role: "togglefullscreen" },
      ],
    },
    {
      label: "&Go",
      submenu: [
        ...items("search"),
        SEPARATOR,
        ...items("back", "forward", "previousDemo", "nextDemo"),
      ],
    },
    {
      label: "&Review",
      submenu: [
        ...items("compare", "toggleReview"),
        SEPARATOR,
        ...items("nextChange", "previousChange", "toggleSeen", "addNote"),
      ],
    },
    ...(mac ? [{ role: "windowMenu" } as const] : []),
    { role: "help", submenu: items("manual", "shortcuts") },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));

  window.webContents.on("context-menu", (_event, { isEditable, selectionText }) => {
    if (isEditable || selectionText)
      Menu.buildFromTemplate(isEditable ? editing : [{ role: "copy" }]).popup({ window });
  });
}
