import FolderTree from "lucide-solid/icons/folder-tree";
import type { JSX } from "solid-js";
import { besideSources } from "../../shared/catalog/beside-sources";
import { fileName } from "../../shared/files/paths";
import { areDetailsStale, demoDetails } from "../demo/demo-details";
import { declaredSources, showFile } from "../navigation/selection";
import { revealSource } from "../split/layout";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";

function items(): MenuItem[] {
  if (areDetailsStale()) return [{ label: "Looking…" }];
  const { files = [], external = [] } = demoDetails()?.related ?? {};
  const own = besideSources(files, declaredSources()).map(({ path, kind, themeFor }) => ({
    label: fileName(path),
    detail: themeFor ? `themeFor ${themeFor}` : kind,
    run: () => {
      showFile(path);
      revealSource();
    },
  }));
  if (own.length + external.length === 0) return [{ label: "No related files" }];
  return [
    ...own,
    own.length > 0 && external.length > 0 && "separator",
    ...external.map((label) => ({ label, detail: "external" })),
  ];
}

export function RelatedMenu(): JSX.Element {
  return (
    <Menu label="Related files" items={items()}>
      <FolderTree aria-hidden />
    </Menu>
  );
}
