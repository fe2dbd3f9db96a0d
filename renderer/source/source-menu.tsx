import Ellipsis from "lucide-solid/icons/ellipsis";
import type { JSX } from "solid-js";
import type { Command } from "../../shared/contract/commands";
import { runCommand, shortcutOf } from "../state/commands";
import { useEdits } from "../state/edit/edits";
import { addNewDemo } from "../state/edit/new-demo";
import { isDesktop } from "../state/edition";
import { useNavigation } from "../state/navigation/navigation";
import { attempt } from "../state/notices";
import { useReading } from "../state/reading/reading";
import { settings } from "../state/settings";
import { Menu } from "../ui/menu";
import type { MenuAction, MenuItem } from "../ui/menu-item";
import { copySource } from "./copy-source";
import { isOnDisk, openLink, openOnDisk, webPage } from "./source-actions";

function command(id: Command, label: string): MenuAction {
  return { label, detail: shortcutOf(id), run: () => runCommand(id) };
}

export function SourceMenu(): JSX.Element {
  const [reading, navigation, edits] = [useReading(), useNavigation(), useEdits()];
  const items = (): MenuItem[] => {
    const page = webPage(reading);
    return [
      command("find", "Find"),
      { ...command("toggleOriginal", "Show original"), checked: reading.showsOriginal() },
      { ...command("toggleWrap", "Wrap lines"), checked: settings.wrap },
      command("zoomIn", "Larger code"),
      command("zoomOut", "Smaller code"),
      "separator",
      command("rotateSplit", "Rotate split"),
      command("flipSplit", "Flip split"),
      "separator",
      edits.isOffered() && {
        label: "New demo",
        run: () => attempt(addNewDemo(reading, navigation, edits)),
      },
      reading.activeTab()?.language === "java" && {
        label: "Copy with helper classes",
        run: () => copySource(reading, true),
      },
      command("copyLink", "Copy link"),
      page !== null && {
        label: /^https:\/\/github\.com\//i.test(page) ? "Open on GitHub" : "Open on the web",
        run: () => openLink(page),
      },
      isDesktop() &&
        isOnDisk(reading) && {
          label: "Open in editor",
          run: () => openOnDisk(reading, "system.openInEditor"),
        },
      isDesktop() &&
        isOnDisk(reading) && {
          label: "Show in folder",
          run: () => openOnDisk(reading, "system.showInFolder"),
        },
    ];
  };
  return (
    <Menu label="More source actions" items={items()}>
      <Ellipsis aria-hidden />
    </Menu>
  );
}
