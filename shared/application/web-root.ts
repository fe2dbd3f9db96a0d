import { folderOf } from "../files/paths";
import { isExternal, spellingsOfAddress } from "./address";
import type { ClassPath } from "./class-path";
import type { Layers, Resource } from "./layers";

/** How a reference is served: by the frontend build, by the servlet context, or off the class path. */
export type ResourceKind = "frontend" | "context" | "classpath";

export type Lookup =
  { kind: "found"; path: string } | { kind: "external" } | { kind: "missing"; tried: string[] };

const inResources = (folder: string): string[] =>
  ["test", "main"].map((scope) => `src/${scope}/resources/${folder}`);

/** The servlet container's folders, and then Spring Boot's. */
const SERVED = [
  ...inResources("META-INF/resources"),
  "src/main/webapp",
  ...["resources", "static", "public"].flatMap(inResources),
];
/** An application's own folder wins over its tests' resources, and those over a jar's. */
const FRONTEND = [
  "frontend",
  "src/main/frontend",
  ...["test", "main"].flatMap((scope) =>
    ["resources/frontend", "frontend"].map((end) => `src/${scope}/resources/META-INF/${end}`),
  ),
];
const NEVER_SERVED = /(^|\/)src\/main\/webapp\/(WEB|META)-INF\//i;
/** Flow copies all of a theme's files to the web root but those that its build takes in. */
const THEME_SOURCE = /\.(css|[jt]s|json)$/;

/** The files that a browser can get from an application: by address, or through its frontend build. */
export class WebRoot {
  readonly frontend: Layers;
  private readonly served: Layers;

  constructor(private readonly classPath: ClassPath) {
    this.served = classPath.layers(SERVED);
    this.frontend = classPath.layers(FRONTEND);
  }

  /** The file that a server answers an address with. */
  find(address: string): string | undefined {
    return spellingsOfAddress(address.replaceAll("\0", ""))
      .map((name) => (name === "" || name.endsWith("/") ? `${name}index.html` : name))
      .flatMap((name) => this.matching(name))[0]?.path;
  }

  /** Like `find`, but a script or a style sheet is also found where `locate` would look. */
  answer(address: string): string | undefined {
    const found = /\.(m?js|css)$/.test(address)
      ? this.locate(`./${address}`, "context")
      : undefined;
    return found?.kind === "found" ? found.path : this.find(address);
  }

  /** The served files whose addresses fit a pattern that has no leading slash. */
  matching(pattern: string): Resource[] {
    const inTheme = /^(VAADIN\/(?:static\/)?)?(themes\/.*)/s.exec(pattern);
    const assets = (inTheme?.[2] ? this.themeFiles(inTheme[2]) : [])
      .filter(({ name }) => !THEME_SOURCE.test(name))
      .map(({ name, path }) => ({ name: (inTheme?.[1] ?? "") + name, path }));
    const served = this.served.matching(pattern).filter(({ path }) => !NEVER_SERVED.test(path));
    // Before Vaadin 15, a page could load a script or a sheet from the frontend folder.
    const old = served.length === 0 && /^frontend\/([^\0]+\.(?:m?js|css))$/.exec(pattern)?.[1];
    const path = old && this.frontend.find(old);
    return [...served, ...assets, ...(path ? [{ name: pattern, path }] : [])];
  }

  /** The file that an address in another one means. It is never one outside the web root. */
  beside(path: string, address: string): string | undefined {
    // A bundled file looks in the frontend folder first, and a served one among the served files.
    const found = [this.frontend, this.served].flatMap((layers) => {
      const name = layers.nameOf(path);
      return (name !== undefined && layers.find(`${folderOf(name)}/${address}`)) || [];
    });
    return found.find((each) => !NEVER_SERVED.test(each));
  }

  /** A theme lies in the frontend folder, or among the served files if it comes in a jar. */
  themeFiles(pattern: string): Resource[] {
    const own = this.frontend.matching(pattern);
    return own.length > 0 ? own : this.served.matching(pattern);
  }

  /**
   * The file that an annotation or a call on the page names. Authors mix up the frontend and the
   * served folders, and older versions of Vaadin let them, so both are tried.
   */
  locate(reference: string, kind: ResourceKind): Lookup {
    if (isExternal(reference)) return { kind: "external" };
    const scheme = /^(context|frontend|base):\/\//.exec(reference);
    const name = reference.slice(scheme?.[0].length ?? 0).replace(/[?#].*/s, "");
    const way = scheme ? (scheme[1] === "frontend" ? "frontend" : "context") : kind;
    const inFrontend = /^\.?\/?frontend\/(.*)/i.exec(name)?.[1];
    const asked = {
      frontend: [this.frontend],
      context: [this.served, this.frontend],
      classpath: [this.classPath.resources],
    }[way].map((layers) => ({ layers, name }));
    if (inFrontend) asked.push({ layers: this.frontend, name: inFrontend });

    const path =
      (way === "context" ? this.find(name) : undefined) ??
      asked.map((each) => each.layers.find(each.name)).find(Boolean);
    if (path !== undefined && !NEVER_SERVED.test(path)) return { kind: "found", path };
    const namesPackage = !scheme && kind === "frontend" && !/^\.{0,2}\//.test(reference);
    return namesPackage || reference.startsWith("@")
      ? { kind: "external" }
      : { kind: "missing", tried: asked.flatMap((each) => each.layers.places(each.name)) };
  }
}
