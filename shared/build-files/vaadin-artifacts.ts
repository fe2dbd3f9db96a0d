import { versionParts } from "../pipeline/condition";

const PLATFORM =
  /^vaadin(-(bom|spring-bom|core|core-internal|internal|dev|maven-plugin|gradle-plugin|spring-boot-starter|quarkus-extension|platform))?$/;
/** These counted by themselves until Vaadin 23. */
const FLOW = /^flow(-(bom|server|html-components|data))?$|^vaadin-[\w-]+-flow$|^hilla-bom$/;

/** Whether an artifact's version is Vaadin's own. */
export function isVaadinArtifact(group: string, name: string, version: string): boolean {
  const [major] = versionParts(version);
  if (group !== "com.vaadin" || major === undefined) return false;
  return PLATFORM.test(name) || (FLOW.test(name) && major >= 23);
}
