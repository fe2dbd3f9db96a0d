import { FROM_FRAME, type BundleCode } from "./types";

/** The name under which a bundle's code finds its `StageHost`. */
export const HOST = "__preview";

/** The names that stack traces give the two stages. Their code starts on the second line. */
export const STAGE_NAMES = { own: "bundle-own.js", packages: "bundle-packages.js" } as const;

/** Each loads one module. One that waits at its top level gives a promise. */
type Roots = Record<string, () => unknown>;

export interface Surroundings {
  /** One of the frame's own modules. */
  builtIn: (name: string) => unknown;
  /** An `import()` whose address is known only as it runs. */
  import: (address: string) => Promise<unknown>;
}

interface StageHost extends Pick<Surroundings, "import"> {
  /** The stage fills this in. */
  roots: Roots;
  /** A module from outside the stage. */
  take: (specifier: string) => unknown;
  /** Must have ended before a module that waits at its top level is taken. */
  wait: (specifier: string) => Promise<void>;
}

function load(roots: Roots, key: string): unknown {
  if (!Object.hasOwn(roots, key)) throw new Error(`${key} is not part of the bundle.`);
  return roots[key]?.();
}

/** Gives the function that loads an entry by its id. Nothing runs before it is asked for. */
export function openBundle(
  bundle: Pick<BundleCode, "own" | "packages">,
  surroundings: Surroundings,
): (id: string) => unknown {
  const awaited = new Map<string, unknown>();
  let packages: Roots | undefined;
  const inPackages = (specifier: string): unknown =>
    load((packages ??= run("packages")), specifier);
  const run = (stage: keyof typeof STAGE_NAMES): Roots => {
    const host: StageHost = {
      roots: {},
      import: surroundings.import,
      take: (specifier) =>
        specifier.startsWith(FROM_FRAME)
          ? surroundings.builtIn(specifier.slice(FROM_FRAME.length))
          : (awaited.get(specifier) ?? inPackages(specifier)),
      wait: async (specifier) => void awaited.set(specifier, await inPackages(specifier)),
    };
    const code = `(function (${HOST}) {\n${bundle[stage]}\n})\n//# sourceURL=${STAGE_NAMES[stage]}`;
    // oxlint-disable-next-line no-eval -- The user has agreed to the repository's scripts.
    (globalThis.eval(code) as (host: StageHost) => void)(host);
    return host.roots;
  };
  const own = run("own");
  return (id) => load(own, id);
}
