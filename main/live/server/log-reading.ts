import type { Phase } from "../../../shared/live/state";

const SIGNS: [Phase, RegExp][] = [
  ["bundling", /Frontend dependencies resolved|Running (Vite|webpack)|Starting (Vite|webpack)/],
  ["packages", /Running `(p?npm|bun) (install|ci)`|Installing node/i],
  ["starting", /--- (jetty|spring-boot)[\w-]*:[^:]+:(test-)?run /],
  ["compiling", /--- [\w-]+:[^:]+:[\w-]+ /],
  ["downloading", /^\[INFO\] Downloading /],
];

export function phaseOf(line: string): Phase | undefined {
  return SIGNS.find(([, sign]) => sign.test(line))?.[0];
}

/** The path under which Jetty or Spring Boot says that it serves, with both its slashes. */
export function contextPathOf(line: string): string | undefined {
  const path = /(?:Context path = |with context path ')(\/[\w./-]*)/.exec(line)?.[1];
  return path && `/${path}/`.replace(/\/+/g, "/");
}

/** The port on which Jetty or Spring Boot says that it listens. */
export function portOf(line: string): number | undefined {
  const match = /Started \S*Connector@.*:(\d+)\}$|started on port(?:\(s\):)? (\d+)/.exec(line);
  return match ? Number(match[1] ?? match[2]) : undefined;
}
