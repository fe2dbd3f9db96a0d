import type { DeclaredPackage, VaadinMajor } from "./types";

const COMMON = {
  "@vaadin/common-frontend": "^0.0.19",
  "@vaadin/router": "^2.0.0",
  "construct-style-sheets-polyfill": "^3.1.0",
  "date-fns": "^2.29.3",
};

/** What Vaadin installs for every application, so that add-ons import it without declaring it. */
export const PLATFORM_PACKAGES: Record<VaadinMajor, Readonly<Record<string, string>>> = {
  24: {
    ...COMMON,
    react: "^18.3.1",
    "react-dom": "^18.3.1",
    "react-router": "^7.0.0",
    "react-router-dom": "^6.26.0",
    "@vaadin/react-components": "~24.9.0",
  },
  25: {
    ...COMMON,
    "date-fns": "^4.1.0",
    react: "^19.2.0",
    "react-dom": "^19.2.0",
    "react-router": "^7.0.0",
    "@vaadin/react-components": "~25.3.0",
  },
};

export function reactPackages(vaadin: VaadinMajor): DeclaredPackage[] {
  return ["react", "react-dom"].map((name) => ({
    name,
    version: PLATFORM_PACKAGES[vaadin][name] ?? "latest",
  }));
}

const COMMERCIAL =
  /^@vaadin\/(vaadin-)?(board|charts|cookie-consent|crud|dashboard|grid-pro|map|react-components-pro|rich-text-editor|spreadsheet)$/;

export function isCommercial(packageName: string): boolean {
  return COMMERCIAL.test(packageName);
}

/** Vaadin published these for the authors of Lit elements. They were never part of its platform. */
const BESIDE_PLATFORM = /^@vaadin\/(themable-element|element-base|(?!vaadin-)[\w-]+-mixin)$/;

/** The frame has these in one version, whichever is asked for: two copies would not work together. */
export function isBuiltIn(packageName: string): boolean {
  return (
    /^(lit|lit-element|lit-html|@lit\/reactive-element|@polymer\/polymer|@webcomponents\/shadycss)$/.test(
      packageName,
    ) ||
    (packageName.startsWith("@vaadin/") &&
      !BESIDE_PLATFORM.test(packageName) &&
      !Object.hasOwn(PLATFORM_PACKAGES[24], packageName))
  );
}
