import FolderTree from "lucide-solid/icons/folder-tree";
import type { JSX } from "solid-js";
import { besideSources } from "../../shared/catalog/beside-sources";
import { fileName } from "../../shared/files/paths";
import { revealSource } from "../state/layout";
import { useReading } from "../state/reading/reading";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";

export function RelatedMenu(): JSX.Element {
  const { areDetailsStale, demoDetails, declaredSources, showFile } = useReading();
  const items = (): MenuItem[] => {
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
  };
  return (
    <Menu label="Related files" items={items()}>
      <FolderTree aria-hidden />
    </Menu>
  );
}
