import Ellipsis from "lucide-solid/icons/ellipsis";
import type { JSX } from "solid-js";
import type { Command } from "../../shared/contract/commands";
import { isDesktop } from "../app/edition";
import { runCommand } from "../commands/run-command";
import { shortcutOf } from "../commands/shortcuts";
import { settings } from "../settings/settings";
import { Menu } from "../ui/menu";
import type { MenuAction, MenuItem } from "../ui/menu-item";
import { showsOriginal } from "./current-source";
import { isOnDisk, openLink, openOnDisk, webPage } from "./source-actions";

function command(id: Command, label: string): MenuAction {
  return { label, detail: shortcutOf(id), run: () => runCommand(id) };
}

function items(): MenuItem[] {
  const page = webPage();
  return [
    command("find", "Find"),
    { ...command("toggleOriginal", "Show original"), checked: showsOriginal() },
    { ...command("toggleWrap", "Wrap lines"), checked: settings.wrap },
    command("zoomIn", "Larger code"),
    command("zoomOut", "Smaller code"),
    "separator",
    command("rotateSplit", "Rotate split"),
    command("flipSplit", "Flip split"),
    "separator",
    command("copyLink", "Copy link"),
    page !== null && {
      label: /^https:\/\/github\.com\//i.test(page) ? "Open on GitHub" : "Open on the web",
      run: () => openLink(page),
    },
    isDesktop() &&
      isOnDisk() && { label: "Open in editor", run: () => openOnDisk("system.openInEditor") },
    isDesktop() &&
      isOnDisk() && { label: "Show in folder", run: () => openOnDisk("system.showInFolder") },
  ];
}

export function SourceMenu(): JSX.Element {
  return (
    <Menu label="More source actions" items={items()}>
      <Ellipsis aria-hidden />
    </Menu>
  );
}
