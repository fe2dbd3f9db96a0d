// Maven gives a goal on its command line to every module that it builds, and only the demo's may
// serve. So a copy of the demo's pom binds that goal to a phase, and a pom of ours lists the modules.
// Within one build Maven takes a sibling's classes from its folder, so nothing has to be installed.
import * as path from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { copyOf, element, ensure, ensurePlugin, escape, pomText, remove } from "./pom-editing";
import { profilesOf } from "./pom-parts";
import type { Project } from "./siblings";

export const MODULES_POM = ".demo-browser-modules.xml";
const MEMBER_POM = ".demo-browser-member.xml";

export interface Serving {
  plugin: XmlElement;
  goal: string;
  phase: string;
}

/** A parent would bring in all its modules, also those that the demo does not need. */
function member(original: XmlElement): XmlElement {
  const pom = copyOf(original);
  for (const owner of [pom, ...profilesOf([pom])]) remove(owner, "modules");
  return pom;
}

function serving(original: XmlElement, { plugin, goal, phase }: Serving): XmlElement {
  const pom = member(original);
  ensure(ensurePlugin(pom, plugin), "executions").children.push(
    element(
      `<execution><id>demo-browser</id><phase>${phase}</phase><goals><goal>${goal}</goal></goals></execution>`,
    ),
  );
  return pom;
}

/** The poms to write, by their paths in the repository. */
export function modulesPoms(
  demo: Project,
  siblings: readonly Project[],
  how: Serving,
): Record<string, string> {
  const members = [
    ...siblings.map(
      ({ folder, pom }) => [path.posix.join(folder, MEMBER_POM), member(pom)] as const,
    ),
    [path.posix.join(demo.folder, MEMBER_POM), serving(demo.pom, how)] as const,
  ];
  const modules = members.map(
    ([file]) => `<module>${escape(path.posix.relative(`/${demo.folder}`, `/${file}`))}</module>`,
  );
  const list = element(
    `<project><modelVersion>4.0.0</modelVersion><groupId>demo-browser</groupId><artifactId>modules</artifactId><version>1</version><packaging>pom</packaging><modules>${modules.join("")}</modules></project>`,
  );
  return Object.fromEntries(
    [...members, [path.posix.join(demo.folder, MODULES_POM), list] as const].map(([file, pom]) => [
      file,
      pomText(pom),
    ]),
  );
}
