import type { XmlElement } from "@rgrove/parse-xml";
import {
  child,
  childrenNamed,
  childText,
  interpolate,
  Poms,
  type PomChain,
} from "../../shared/catalog/pom";
import type { RepositoryFiles } from "../../shared/catalog/repository-files";
import type { Module } from "../../shared/catalog/types";
import { PORT_PLACEHOLDER } from "../../shared/live/state";
import type { Problem } from "../../shared/errors/problem";
import { UserError } from "../../shared/errors/user-error";
import { javaVersion } from "./jdk";
import { isJettyPlugin, LOOPBACK_POM, loopbackPom } from "./loopback-pom";
import { mavenCommand } from "./maven";

export interface Plan {
  command: string;
  leastJdk: number;
  /** The text of the pom's copy, for a Jetty run. */
  loopbackPom: string | null;
  notes: string[];
}

const QUIET_VAADIN = [
  "vaadin.launch-browser=false",
  "vaadin.devmode.usageStatistics.enabled=false",
  "vaadin.copilot.enable=false",
];
const JETTY = [
  "-f",
  LOOPBACK_POM,
  "jetty:run",
  `-Djetty.http.port=${PORT_PLACEHOLDER}`,
  ...QUIET_VAADIN.map((setting) => `-D${setting}`),
];
const SPRING_SETTINGS = [
  "server.address=127.0.0.1",
  `server.port=${PORT_PLACEHOLDER}`,
  "spring.devtools.livereload.enabled=false",
  ...QUIET_VAADIN,
];
const SPRING_ARGUMENTS = `"-Dspring-boot.run.arguments=--${SPRING_SETTINGS.join(" --")}"`;

/** An id goes into a command, so one that is more than a name is not used. */
const PLAIN_ID = /^\w[\w.-]*$/;

const major = (version: string | null | undefined): number => parseInt(version ?? "", 10);

function profilesOf(chain: PomChain): XmlElement[] {
  return chain.flatMap((pom) => childrenNamed(child(pom, "profiles"), "profile"));
}

function pluginsOf(owner: XmlElement): XmlElement[] {
  return [
    ...childrenNamed(child(owner, "build", "plugins")),
    ...childrenNamed(child(owner, "build", "pluginManagement", "plugins")),
  ];
}

function isSpringPlugin(plugin: XmlElement): boolean {
  return childText(plugin, "artifactId") === "spring-boot-maven-plugin";
}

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

function leastJdk(chain: PomChain, owners: XmlElement[], vaadin: string | null): number {
  const release = ["maven.compiler.release", "maven.compiler.target", "java.version"]
    .flatMap((name) => owners.map((owner) => childText(owner, "properties", name)))
    .find(Boolean);
  const forVaadin = major(vaadin) >= 25 ? 21 : major(vaadin) >= 24 ? 17 : 8;
  return Math.max(forVaadin, javaVersion(release && interpolate(chain, release)) ?? 0);
}

async function readChain(files: RepositoryFiles, folder: string): Promise<[XmlElement, PomChain]> {
  const problems: Problem[] = [];
  const chain = await new Poms(files, problems).chain(folder);
  if (chain[0]) return [chain[0], chain];
  const cause = problems[0]
    ? `${problems[0].path} is broken at line ${problems[0].line}. Fix it`
    : `There is no pom.xml in ${folder || "this repository"}, and Live builds with Maven only. Start the server yourself`;
  throw new UserError("no-pom", `${cause}, or attach to a server that runs.`);
}

/** How to serve a module's demos. It reads the poms and runs nothing. */
export async function planRun(
  files: RepositoryFiles,
  module: Module,
  pickedVersion: string | null,
): Promise<Plan> {
  const [pom, chain] = await readChain(files, module.folder);
  const forVersion = versionProfile(module, pickedVersion);
  const profiles = profilesOf(chain).filter((one) => PLAIN_ID.test(childText(one, "id") ?? ""));
  const active = profiles.filter((profile) => childText(profile, "id") === forVersion?.id);
  if (![...active, ...chain].flatMap(pluginsOf).some(isServerPlugin)) {
    active.push(...profiles.filter((one) => pluginsOf(one).some(isServerPlugin)).slice(0, 1));
  }
  const owners = [...active, ...chain];
  const plugins = owners.flatMap(pluginsOf);
  const defaultGoal = owners.map((owner) => childText(owner, "build", "defaultGoal")).find(Boolean);
  const springGoal = /\bspring-boot:(test-)?run\b/.exec(defaultGoal ?? "")?.[0];
  const jetty = springGoal ? undefined : plugins.find(isJettyPlugin);
  const hasServer = Boolean(jetty ?? springGoal ?? plugins.find(isSpringPlugin));
  if (!hasServer) {
    throw new UserError(
      "no-server",
      "The pom has neither Jetty's nor Spring Boot's Maven plugin, so it names no way to serve the demos. Add one, or attach to a server that runs.",
    );
  }

  const vaadin = forVersion?.vaadinVersion ?? module.vaadinVersion;
  const notes: string[] = [];
  if (vaadin && pickedVersion && major(vaadin) !== major(pickedVersion)) {
    notes.push(`No profile of the pom sets Vaadin ${pickedVersion}, so this runs on ${vaadin}.`);
  }
  if (jetty) {
    notes.push(`${LOOPBACK_POM} is a temporary copy of the pom that keeps Jetty off the network.`);
  }
  const ids = new Set(active.map((profile) => `-P${childText(profile, "id")}`));
  const goal = jetty ? JETTY : [springGoal ?? "spring-boot:run", SPRING_ARGUMENTS];
  return {
    command: [mavenCommand(files, module.folder), "-B", ...ids, ...goal].join(" "),
    leastJdk: leastJdk(chain, owners, vaadin),
    loopbackPom: jetty ? loopbackPom(pom, jetty) : null,
    notes,
  };
}
