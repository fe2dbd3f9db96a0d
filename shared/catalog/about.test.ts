import { expect, test } from "vitest";
import { classes, repositoryOf } from "../testing/repository";
import { describeAbout } from "./about";

const aboutOf = async (Shell: string) => describeAbout(await repositoryOf(classes({ Shell })));

test.for([
  ["", "Lumo"],
  ["@NoTheme", "None"],
  ['@Theme("shop")', "shop"],
  ['@Theme(value = "shop", variant = "dark")', "shop, dark"],
  ["@Theme(variant = Lumo.DARK)", "Lumo, dark"],
  ["@Theme(Material.class)", "Material"],
  ["@Theme(themeClass = Material.class)", "Material"],
] as const)("`%s` is the theme %s", async ([annotation, value]) => {
  expect((await aboutOf(`${annotation} class Shell {}`)).theme.value).toBe(value);
});

test.for(["AppShellConfigurator", "PageConfigurator"])(
  "an %s's settings are linked to their lines",
  async (name) => {
    const { shell } = await aboutOf(
      `@Push\n@Viewport("width=1")\n@Deprecated class Shell implements Serializable, ${name} {}`,
    );
    expect(shell.map(({ label, value, at }) => [label, value, at?.line])).toEqual([
      ["App shell", "Shell", 4],
      ["@Push", "On", 2],
      ["@Viewport", '"width=1"', 3],
    ]);
  },
);
