import { joinInside } from "../files/paths";
import type { RepositoryFiles } from "./repository-files";

/** How a reference is served: by the frontend build, by the servlet context, or off the classpath. */
export type ResourceKind = "frontend" | "context" | "classpath";

export type Lookup =
  { kind: "found"; path: string } | { kind: "external" } | { kind: "missing"; tried: string[] };

const FRONTEND_ROOTS = [
  "frontend",
  "src/main/frontend",
  "src/test/resources/META-INF/resources/frontend",
  "src/test/resources/META-INF/frontend",
  "src/main/resources/META-INF/resources/frontend",
  "src/main/resources/META-INF/frontend",
];

const ROOTS: Readonly<Record<ResourceKind, readonly string[]>> = {
  frontend: FRONTEND_ROOTS,
  context: [
    "src/test/resources/META-INF/resources",
    "src/main/resources/META-INF/resources",
    "src/main/webapp",
    // Spring Boot serves these too.
    "src/main/resources/static",
    "src/main/resources/public",
    ...FRONTEND_ROOTS,
  ],
  classpath: ["src/test/resources", "src/main/resources"],
};

/** Looks a reference up in each of `modules`, in order, as Vaadin would serve it. */
export function findResource(
  files: RepositoryFiles,
  modules: readonly string[],
  reference: string,
  kind: ResourceKind,
): Lookup {
  const scheme = /^(context|frontend|base):\/\//.exec(reference);
  if (!scheme && /^([a-z][a-z\d+.-]*:|\/\/)/i.test(reference)) return { kind: "external" };
  const relative = reference.slice(scheme?.[0].length ?? 0).replace(/[?#].*/, "");
  const roots = ROOTS[scheme ? (scheme[1] === "frontend" ? "frontend" : "context") : kind];
  // Served under /frontend, whichever of the frontend folders holds the file.
  const bundled = /^\.?\/?frontend\/(.*)/i.exec(relative)?.[1];
  const places = [
    ...roots.map((root) => `${root}/${relative}`),
    ...(bundled ? FRONTEND_ROOTS.map((root) => `${root}/${bundled}`) : []),
  ];
  const tried: string[] = [];
  for (const module of modules) {
    for (const place of places) {
      const candidate = joinInside(module, place);
      if (candidate === null) continue;
      const path = files.served(candidate);
      if (path !== undefined) return { kind: "found", path };
      tried.push(candidate);
    }
  }
  const namesPackage = !scheme && kind === "frontend" && !/^\.{0,2}\//.test(reference);
  return namesPackage || reference.startsWith("@")
    ? { kind: "external" }
    : { kind: "missing", tried };
}
