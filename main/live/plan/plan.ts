import * as path from "node:path";
import type { XmlElement } from "@rgrove/parse-xml";
import { childText, Poms } from "../../../shared/build-files/pom";
import type { RepositoryFiles } from "../../../shared/catalog/repository-files";
import type { Module } from "../../../shared/catalog/types";
import { PORT_PLACEHOLDER } from "../../../shared/live/state";
import type { Problem } from "../../../shared/errors/problem";
import { UserError } from "../../../shared/errors/user-error";
import type { JdkNeed } from "../../tools/choose-jdk";
import { jdkNeed } from "./jdk-need";
import { LOOPBACK_POM, onLoopback } from "./loopback-pom";
import { MODULES_POM, modulesPoms } from "./modules-pom";
import { element, pomText } from "./pom-editing";
import {
  artifactOf,
  dependenciesOf,
  isJettyPlugin,
  isSpringPlugin,
  pluginsOf,
  profilesOf,
} from "./pom-parts";
import { siblingsOf, type Project } from "./siblings";
import { mavenCommand } from "./wrapper";

export interface Plan {
  command: string;
  /** The command for the demo's module alone. Release 0.1.0 stored users' edits under it. */
  aloneCommand: string;
  /** An edited command may switch to another Vaadin, and so to another JDK. */
  jdkFor: (command: string) => JdkNeed;
  /** The demo's project, and those of the repository that it needs. */
  projects: readonly Project[];
  /** The poms to write into the work folder, by their paths. */
  poms: Record<string, string>;
  /** The dependencies and plugins that the poms name. */
  artifacts: ReadonlySet<string>;
  notes: string[];
}

const QUIET_VAADIN = [
  "vaadin.launch-browser=false",
  "vaadin.devmode.usageStatistics.enabled=false",
  "vaadin.copilot.enable=false",
];
const JETTY_ARGUMENTS = [
  `-Djetty.http.port=${PORT_PLACEHOLDER}`,
  ...QUIET_VAADIN.map((setting) => `-D${setting}`),
];
const SPRING_SETTINGS = [
  "server.address=127.0.0.1",
  `server.port=${PORT_PLACEHOLDER}`,
  "spring.devtools.livereload.enabled=false",
  ...QUIET_VAADIN,
];
const SPRING_ARGUMENTS = [`"-Dspring-boot.run.arguments=--${SPRING_SETTINGS.join(" --")}"`];

/** For a pom whose default goal names the plugin, which a parent from elsewhere declares. */
const SPRING_PLUGIN = element(
  "<plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId></plugin>",
);

/** An id goes into a command, so one that is more than a name is not used. */
const PLAIN_ID = /^\w[\w.-]*$/;

const major = (version: string | null | undefined): number => parseInt(version ?? "", 10);

function isServerPlugin(plugin: XmlElement): boolean {
  return isJettyPlugin(plugin) || isSpringPlugin(plugin);
}

function versionProfile(module: Module, picked: string | null): Module["profiles"][0] | undefined {
  if (picked === null || picked === module.vaadinVersion) return undefined;
  const usable = module.profiles.filter(({ id }) => PLAIN_ID.test(id));
  const exact = usable.find(({ vaadinVersion }) => vaadinVersion === picked);
  if (exact || major(picked) === major(module.vaadinVersion)) return exact;
  return usable.find(({ vaadinVersion }) => major(vaadinVersion) === major(picked));
}

async function readProject(poms: Poms, problems: Problem[], folder: string): Promise<Project> {
  const chain = await poms.chain(folder);
  if (chain[0]) return { folder, pom: chain[0], chain };
  const cause = problems[0]
    ? `${problems[0].path} is broken at line ${problems[0].line}. Fix it`
    : `There is no pom.xml in ${folder || "this repository"}, and Live builds with Maven only. Start the server yourself`;
  throw new UserError("no-pom", `${cause}, or attach to a server that runs.`);
}

/** The plugin and goal that serve, and the profiles that a run must turn on. */
function serverOf(
  { chain }: Project,
  versionProfileId: string | undefined,
): { plugin: XmlElement; goal: string; flags: string[] } {
  const profiles = profilesOf(chain).filter((one) => PLAIN_ID.test(childText(one, "id") ?? ""));
  const active = profiles.filter((profile) => childText(profile, "id") === versionProfileId);
  if (![...active, ...chain].flatMap(pluginsOf).some(isServerPlugin)) {
    active.push(...profiles.filter((one) => pluginsOf(one).some(isServerPlugin)).slice(0, 1));
  }
  const owners = [...active, ...chain];
  const plugins = owners.flatMap(pluginsOf);
  const defaultGoal = owners.map((owner) => childText(owner, "build", "defaultGoal")).find(Boolean);
  const springGoal = /\bspring-boot:((?:test-)?run)\b/.exec(defaultGoal ?? "")?.[1];
  const spring = plugins.find(isSpringPlugin);
  const plugin = springGoal ? (spring ?? SPRING_PLUGIN) : (plugins.find(isJettyPlugin) ?? spring);
  if (!plugin) {
    throw new UserError(
      "no-server",
      "The pom has neither Jetty's nor Spring Boot's Maven plugin, so it names no way to serve the demos. Add one, or attach to a server that runs.",
    );
  }
  const flags = [...new Set(active.map((profile) => `-P${childText(profile, "id")}`))];
  return { plugin, goal: springGoal ?? "run", flags };
}

function artifactsOf(projects: readonly Project[]): Set<string> {
  const owners = projects.flatMap(({ chain }) => [...chain, ...profilesOf(chain)]);
  return new Set(
    owners.flatMap((one) => [...dependenciesOf(one), ...pluginsOf(one)]).map(artifactOf),
  );
}

/** How to serve a module's demos. It reads the poms and runs nothing. */
export async function planRun(
  files: RepositoryFiles,
  module: Module,
  pickedVersion: string | null,
): Promise<Plan> {
  const problems: Problem[] = [];
  const reader = new Poms(files, problems);
  const demo = await readProject(reader, problems, module.folder);
  const forVersion = versionProfile(module, pickedVersion);
  const { plugin, goal, flags } = serverOf(demo, forVersion?.id);
  const siblings = await siblingsOf(demo, files, reader);
  const projects = [demo, ...siblings.projects];
  const jetty = isJettyPlugin(plugin);
  const pom = jetty ? onLoopback(demo.pom, plugin) : demo.pom;
  const commandFor = (...task: string[]): string =>
    [mavenCommand(files, demo.folder), "-B", ...flags, ...task]
      .concat(jetty ? JETTY_ARGUMENTS : SPRING_ARGUMENTS)
      .join(" ");

  const vaadin = forVersion?.vaadinVersion ?? module.vaadinVersion;
  const notes = [...siblings.notes];
  if (vaadin && pickedVersion && major(vaadin) !== major(pickedVersion)) {
    notes.push(`No profile of the pom sets Vaadin ${pickedVersion}, so this runs on ${vaadin}.`);
  }
  const aloneCommand = jetty
    ? commandFor("-f", LOOPBACK_POM, "jetty:run")
    : commandFor(`spring-boot:${goal}`);
  const plan: Plan = {
    command: aloneCommand,
    aloneCommand,
    jdkFor: (command) => jdkNeed(projects, command, vaadin),
    projects,
    poms: jetty ? { [path.posix.join(demo.folder, LOOPBACK_POM)]: pomText(pom) } : {},
    artifacts: artifactsOf(projects),
    notes,
  };
  if (!siblings.mustBuild) {
    if (jetty) notes.push(`${LOOPBACK_POM} is a copy of the pom that keeps Jetty off the network.`);
    return plan;
  }

  const phase = siblings.needTestClasses ? "process-test-classes" : "process-classes";
  const names = siblings.projects.map((sibling) => artifactOf(sibling.pom)).join(", ");
  notes.push(
    `${MODULES_POM} builds ${names} from source, and then starts ${jetty ? "Jetty" : "Spring Boot"} for the demo. Nothing is installed into your Maven repository.`,
  );
  const modules = modulesPoms({ ...demo, pom }, siblings.projects, { plugin, goal, phase });
  return {
    ...plan,
    command: commandFor("-f", MODULES_POM, phase),
    poms: { ...plan.poms, ...modules },
  };
}
