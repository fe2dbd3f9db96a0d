import type { Module } from "../catalog/types";
import { versionParts } from "../pipeline/condition";
import type { VaadinMajor } from "./types";

/** The versions of the components that Preview has. */
export const COMPONENT_VERSIONS: Readonly<Record<VaadinMajor, string>> = {
  24: "24.9.10",
  25: "25.3.0",
};

/** Which components come nearest to a version of Vaadin. */
export function drawnWith(version: string | null | undefined): VaadinMajor {
  const [major = 24] = versionParts(version ?? "");
  return major >= 25 ? 25 : 24;
}

/** The components of a module's build and of its profiles. An export holds no others. */
export function builtWith(module: Module | undefined): VaadinMajor[] {
  const profiles = module?.profiles.map(({ vaadinVersion }) => vaadinVersion) ?? [];
  return [...new Set([module?.vaadinVersion, ...profiles].map(drawnWith))];
}

/** The components that draw a module's demos when the picker names this version. */
export function pickedComponents(
  version: string | undefined,
  module: Module | undefined,
  isDesktop: boolean,
): VaadinMajor {
  const picked = drawnWith(version ?? module?.vaadinVersion);
  return isDesktop || builtWith(module).includes(picked)
    ? picked
    : drawnWith(module?.vaadinVersion);
}

export function isOfMajor(version: string, major: VaadinMajor): boolean {
  return versionParts(version)[0] === major;
}
