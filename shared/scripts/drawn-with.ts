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

export function isOfMajor(version: string, major: VaadinMajor): boolean {
  return versionParts(version)[0] === major;
}
