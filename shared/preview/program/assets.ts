export interface Stylesheet {
  css: string;
  /** The tags whose shadow roots it goes into; it is global without. */
  themeFor?: string;
  /** It applies once the demo uses one of these classes, or adds one of these addresses. */
  when?: string[];
  /** Where in `css` each file's own rules are, so that an export can put a draft there. */
  parts?: { path: string; from: number; to: number }[];
}

/** What the frame needs beside the player's changes. */
export interface Assets {
  stylesheets: Stylesheet[];
  /** The Lumo modules that the theme loads, where it lists them. */
  lumoImports?: string[] | undefined;
}
