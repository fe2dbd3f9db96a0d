import { readFileSync } from "node:fs";
import { remembered } from "../../shared/collections/remembered";
import { toFailure, UserError } from "../../shared/errors/user-error";
import { coordinatesOf, type Artifact } from "../../shared/maven/artifact";
import { withoutComments } from "../../shared/maven/class-names";
import { LIBRARY_PREFIX, type Archive, type Library } from "../../shared/maven/library";
import type { Resolved } from "../../shared/maven/resolve";
import { decodeText } from "../../shared/pipeline/decode";
import type { Licence } from "../../shared/scripts/types";
import { jarOf, type Artifacts } from "./artifacts";
import { Jar } from "./jar";
import { isResource, resourcesIn } from "./library-files";

const LICENCE_FILE = /^(META-INF\/)?(LICEN[CS]E|NOTICE)[^/]*$/i;
/** Where some builds put the packages in a sources jar. */
const SOURCE_FOLDERS = ["", "src/main/java/", "main/", "java/"];

export function moduleOf({ group, name, version, classifier }: Artifact): string {
  return `${LIBRARY_PREFIX}${group}/${name}/${classifier ? `${version}-${classifier}` : version}`;
}

/** Gets an artifact's sources jar, and its main jar if that holds more than classes. */
export async function openLibrary(artifact: Resolved, artifacts: Artifacts): Promise<Library> {
  const [coordinates, module] = [coordinatesOf(artifact), moduleOf(artifact)];
  const licences = artifact.pom?.licences ?? [];
  if (
    artifact.group === "com.vaadin" &&
    licences.some(({ name }) => /commercial|CVAL/i.test(name))
  ) {
    throw new UserError(
      "commercial-component",
      `${coordinates} is one of Vaadin's commercial components, which Preview does not run. Use Live mode to see it.`,
    );
  }
  const names = await artifacts.listing(artifact);
  const classifier = artifact.classifier === "tests" ? "test-sources" : "sources";
  const ofSources = { ...artifact, classifier };
  const [sourcesFile, mainFile] = await Promise.all([
    artifacts.jar(ofSources).catch((error: unknown) => {
      const { code, message } = toFailure(error);
      if (code !== "library-missing") throw error;
      throw new UserError(
        "library-no-sources",
        `${message} Preview runs sources, not class files.`,
      );
    }),
    names.some((name) => isResource(module, name)) ? artifacts.jar(artifact) : undefined,
  ]);
  const sources = new Jar(jarOf(ofSources), readFileSync(sourcesFile.path));
  const resources = mainFile && resourcesIn(module, mainFile.path);
  return {
    coordinates,
    module,
    ...javaIn(sources),
    resources,
    licence: licenceOf(artifact, [
      ...sources.names
        .filter((name) => LICENCE_FILE.test(name))
        .map((name) => textOf(sources, name)),
      ...names
        .filter((name) => LICENCE_FILE.test(name) && !sources.names.includes(name))
        .map((name) => (resources ? textOf(resources, name) : undefined)),
    ]),
    isPublic: async () => (await sourcesFile.isPublic()) && (await mainFile?.isPublic()) !== false,
  };
}

export function licenceOf(artifact: Resolved, texts: readonly (string | undefined)[]): Licence {
  const declared = artifact.pom?.licences ?? [];
  return {
    name: `${artifact.group}:${artifact.name} ${artifact.version}`,
    identifier: declared.map(({ name }) => name).join(", ") || "No licence is declared",
    text: [...declared.map(({ url }) => url), ...texts].filter(Boolean).join("\n\n"),
  };
}

function javaIn(sources: Archive): Pick<Library, "java" | "commented"> {
  const names = new Set(sources.names);
  const texts = new Map<string, string | undefined>();
  const commented = (className: string): string | undefined => {
    const file = `${className.replaceAll(".", "/")}.java`;
    const name = SOURCE_FOLDERS.map((folder) => folder + file).find((each) => names.has(each));
    return name && textOf(sources, name);
  };
  const java = (className: string): string | undefined =>
    remembered(texts, className, () => {
      const text = commented(className);
      return text && withoutComments(text);
    });
  return { java, commented };
}

/** A file that is damaged or too large is one that the library lacks. */
function textOf(archive: Archive, name: string): string | undefined {
  try {
    return decodeText(archive.read(name), name);
  } catch {
    return undefined;
  }
}
