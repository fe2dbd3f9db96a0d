import { remembered } from "../collections/remembered";
import type { Preview } from "../preview/program/gather";
import type { Program, RouteTarget } from "../preview/protocol/program";

/** What the demos of one module have in common. Kept with each, it would grow with their square. */
export interface ExportedModule {
  routes: RouteTarget[];
  /** The texts of all their programs, by path. */
  java: Record<string, string>;
  /** The paths that every program has. */
  common: string[];
}

export interface ExportedPreview extends Omit<Preview, "program"> {
  module: string;
  program: Omit<Program, "routes" | "java">;
  /** The paths of its Java, but for its module's common ones. */
  java: string[];
}

/** Takes previews apart into what is their own and what they share. */
export class SharedParts {
  private readonly modules = new Map<
    string,
    { shared: ExportedModule; previews: ExportedPreview[] }
  >();

  take(
    module: string,
    { program: { routes, java, ...program }, ...rest }: Preview,
  ): ExportedPreview {
    const paths = Object.keys(java);
    const { shared, previews } = remembered(this.modules, module, () => ({
      shared: { routes, java: {}, common: paths },
      previews: [],
    }));
    Object.assign(shared.java, java);
    shared.common = shared.common.filter((path) => path in java);
    const preview = { ...rest, module, program, java: paths };
    previews.push(preview);
    return preview;
  }

  /** Also takes the common paths out of the previews that `take` gave. */
  finish(): [module: string, ExportedModule][] {
    return [...this.modules].map(([module, { shared, previews }]) => {
      const common = new Set(shared.common);
      for (const preview of previews)
        preview.java = preview.java.filter((path) => !common.has(path));
      return [module, shared];
    });
  }
}

export function restoredPreview(
  { module, program, java: paths, ...rest }: ExportedPreview,
  modules: readonly [string, ExportedModule][],
): Preview {
  const {
    routes = [],
    java = {},
    common = [],
  } = modules.find(([name]) => name === module)?.[1] ?? {};
  const texts = [...paths, ...common].map((path) => [path, java[path] ?? ""] as const);
  return { ...rest, program: { ...program, routes, java: Object.fromEntries(texts) } };
}
