import ChevronDown from "lucide-solid/icons/chevron-down";
import type { JSX } from "solid-js";
import { moduleAt, offeredVersions, variablesFor } from "../../shared/catalog/variables";
import { showDialog } from "../dialogs/open-dialog";
import { setOwnVariables } from "../library/library";
import { ownVariables, repository, selected, variables } from "../navigation/selection";
import { Menu } from "../ui/menu";
import type { MenuItem } from "../ui/menu-item";

function items(): MenuItem[] {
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
}

export function VersionPicker(): JSX.Element {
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
