import type { Role } from "../../application/start-up";

/** A class of the repository. */
export interface ClassPlace {
  /** The qualified name, with dots for nested classes. */
  className: string;
  /** The file that declares it, or the one that names it when it is missing. */
  path: string;
  line: number;
}

export interface RouteTarget extends ClassPlace {
  /** Flow's templates with all their prefixes and no leading slash: the route, then its aliases. */
  templates: string[];
  /** The demo that the window selects for it: a tabbed group's first. Null if it is no demo. */
  demoId: string | null;
}

/** A class that the application makes by itself, with no word from the view. */
export interface StartUpClass extends ClassPlace {
  /** A class with several roles is listed once for each. */
  role: Role;
}

/** All that a player needs to run one demo. It is plain JSON. */
export interface Program {
  /** The Java texts that the demo can reach, by path. */
  java: Record<string, string>;
  demoId: string;
  view: ClassPlace;
  /** `view` is a CommonsDemo help renderer, whose content is shown. */
  help: boolean;
  /** CommonsDemo stretches a tabbed demo that has sources over its pane. */
  stretch: boolean;
  /** The tables that the application's SQL scripts insert rows into, in lower case. */
  sqlTables: string[];
  /** The routes of the demo's module. */
  routes: RouteTarget[];
  /** Those that matter to this demo. Service files' listeners come first, in their order. */
  startUp: StartUpClass[];
  /** Of `application.properties` and its kin, the keys that the Java names. */
  properties: Record<string, string>;
  /** Text files by their name on the classpath, with no leading slash. */
  resources: Record<string, string>;
  /** The names of the other resources that the Java reads. The frame can load them. */
  binaries: string[];
  /** In Base64, those of the binaries that the Java may read to their end. */
  bytes?: Record<string, string>;
  /** Stands for the names of all the resources on the class path. See `resource-marks.ts`. */
  resourceMarks?: string;
  /** The texts of templates' modules, by the value of their `@JsModule`. They give `@Id` its tags. */
  templates: Record<string, string>;
  /** The repository's scripts run in the frame, so its elements are drawn in place of cards. */
  scripts: boolean;
  /** The version of the components that draw the demo, such as "24.9.10". */
  vaadinVersion: string;
}

/** What makes one run differ from another. The same start and inputs give the same updates. */
export interface Start {
  /** Milliseconds since 1970. Only `tick` inputs move the clock on. */
  now: number;
  seed: number;
  /** The address that was navigated to, with its parameters. Null for the view's own route. */
  location: string | null;
  /** The reader's language, as a tag. Without it, `en-US`. */
  locale?: string | undefined;
  /** The user agent of the reader's browser, where there is one. */
  browser?: string | undefined;
  /** False leaves the view's layouts out. */
  layouts?: boolean | undefined;
}
