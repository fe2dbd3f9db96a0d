import { readFileSync } from "node:fs";
import * as path from "node:path";
import type { FileSource } from "../../shared/files/file-source";
import type { Library } from "../../shared/maven/library";
import { withResources } from "../../shared/maven/mount";
import { Jar } from "./jar";

const NO_RESOURCE =
  /\.(class|java|kotlin_\w+|so|dll|dylib|jnilib)$|^META-INF\/(maven\/|versions\/|proguard\/|native-image\/|MANIFEST\.MF$|INDEX\.LIST$|(LICEN[CS]E|NOTICE|DEPENDENCIES)[^/]*$|[^/]*\.(SF|RSA|DSA)$)/;

/** The tables stand for Flow's own start-up. */
export function isResource(module: string, name: string): boolean {
  const isFlowsOwn = module.includes("/com.vaadin/") && name.startsWith("META-INF/services/");
  return name !== "" && !NO_RESOURCE.test(name) && !isFlowsOwn;
}

export function resourcesIn(module: string, jar: string): NonNullable<Library["resources"]> {
  const archive = new Jar(`jar ${path.basename(jar)}`, readFileSync(jar));
  const names = archive.names.filter((name) => isResource(module, name));
  return { jar, names, read: (name) => archive.read(name) };
}

/** For a thread that has no libraries of its own, such as the bundler's. */
export function withLibraryFiles(
  source: FileSource,
  jars: readonly { module: string; jar: string }[] = [],
): FileSource {
  const libraries = jars.map(({ module, jar }) => ({
    module,
    resources: resourcesIn(module, jar),
  }));
  return libraries.length > 0 ? withResources(source, libraries) : source;
}
