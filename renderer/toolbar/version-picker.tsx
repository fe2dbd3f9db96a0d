import ChevronDown from "lucide-solid/icons/chevron-down";
import type { JSX } from "solid-js";
import { moduleAt, offeredVersions, variablesFor } from "../../shared/catalog/variables";
import { showDialog } from "../state/dialogs";
import { setOwnVariables } from "../state/library";
import { useReading } from "../state/reading/reading";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";

export function VersionPicker(): JSX.Element {
  const { ownVariables, repository, selected, variables } = useReading();
  const items = (): MenuItem[] => {
    const view = repository();
    if (!view) return [];
    const module = moduleAt(view.catalog, selected()?.demo.module ?? "");
    const usual = variablesFor(module, {}).vaadin;
    const { vaadin: _, ...others } = ownVariables();
    const versions = new Set([...offeredVersions(module), variables().vaadin ?? ""]);
    const choices = [...versions].map((version) => {
      const profile = module?.profiles.find(({ vaadinVersion }) => vaadinVersion === version);
      return {
        label: `Vaadin ${version}`,
        detail: version === usual ? "default" : profile && `profile ${profile.id}`,
        choice: true,
        checked: version === variables().vaadin,
        // The default is not stored, so that it goes on following the build file.
        run: () =>
          setOwnVariables(view.key.id, version === usual ? others : { ...others, vaadin: version }),
      };
    });
    return [
      ...choices,
      "separator",
      { label: "Other version and variables…", run: () => showDialog("variables") },
    ];
  };
  return (
    <Menu
      label={`Vaadin ${variables().vaadin}: change the version`}
      class="button plain version-picker"
      items={items()}
    >
      <span class="ellipsis">
        <span class="when-wide">Vaadin </span>
        {variables().vaadin}
      </span>
      <ChevronDown aria-hidden />
    </Menu>
  );
}
