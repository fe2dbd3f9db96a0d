import type { XmlElement } from "@rgrove/parse-xml";
import { child, childrenNamed } from "../../../shared/build-files/pom";
import { copyOf, element, ensure, ensurePlugin, remove } from "./pom-editing";
import { isJettyPlugin, profilesOf } from "./pom-parts";

/**
 * Jetty's Maven plugin listens on every network interface, and has no property for the host.
 * So a run uses a copy of the pom that names one. Users' stored commands hold this name.
 */
export const LOOPBACK_POM = ".demo-browser-pom.xml";

const CONNECTOR =
  '<httpConnector combine.self="override"><host>127.0.0.1</host><port>${jetty.http.port}</port></httpConnector>';

/** The pom with its Jetty bound to loopback. `plugin` is Jetty's declaration, here or in a parent. */
export function onLoopback(original: XmlElement, plugin: XmlElement): XmlElement {
  const pom = copyOf(original);
  ensurePlugin(pom, plugin);
  // A profile's settings win over the build's, so each declaration gets the connector.
  const declarations = [pom, ...profilesOf([pom])]
    .flatMap((owner) => childrenNamed(child(owner, "build", "plugins")))
    .filter(isJettyPlugin);
  for (const declaration of declarations) {
    const configuration = ensure(declaration, "configuration");
    remove(configuration, "httpConnector");
    configuration.children.push(element(CONNECTOR));
  }
  return pom;
}
