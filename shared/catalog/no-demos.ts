import type { Catalog } from "./types";

const LANGUAGES = { Kotlin: /\.kt$/, TypeScript: /\.tsx?$/, JavaScript: /\.jsx?$/ };
const NAMED = 10;

/** Why a repository has no demos, and the views that were seen but cannot be read. */
export function whyNoDemos({ problems }: Catalog): { reason: string; files: string[] } {
  const paths = problems.filter(({ code }) => code === "view-not-java").map(({ path }) => path);
  if (paths.length === 0) {
    const reason =
      "Looked in src/test/java, src/main/java and the build's other source folders of every module for classes that extend TabbedDemo, and for views with @Route. Open the folder of a Vaadin add-on or application.";
    return { reason, files: [] };
  }
  const languages = Object.entries(LANGUAGES).flatMap(([name, extension]) =>
    paths.some((path) => extension.test(path)) ? name : [],
  );
  const more = paths.length > NAMED ? [`and ${paths.length - NAMED} more`] : [];
  return {
    reason: `This repository's views are written in ${languages.join(" and ")}, and Demo Browser reads only views in Java. It saw these files:`,
    files: [...paths.slice(0, NAMED), ...more],
  };
}

export function noDemosNote(catalog: Catalog): string {
  const { reason, files } = whyNoDemos(catalog);
  return `No demos found. ${reason} ${files.join(", ")}`.trimEnd();
}
