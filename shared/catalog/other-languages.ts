import { warningAt, type Problem } from "../errors/problem";
import type { RepositoryFiles } from "./repository-files";

const KOTLIN_ROUTE = /^[ \t]*@(?:com\.vaadin\.flow\.router\.)?Route\b/m;
const FRONTEND_VIEW =
  /(^|\/)frontend\/(views\/.+|routes)\.[jt]sx?$|(^|\/)frontend\/.*(View|-view)\.tsx?$/;
const NO_VIEW = /\/generated\/|\.(d|test|spec)\.tsx?$|\/(_[^/]*|@layout\.\w+)$/;

/**
 * A warning for each view that is not Java. TypeScript files count only where there is no Java
 * view, as they are otherwise parts of those.
 */
export async function viewsInOtherLanguages(
  files: RepositoryFiles,
  hasJavaViews: boolean,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  const note = (path: string, line: number, language: string): void => {
    const message = `This view is written in ${language}. Demo Browser reads only views in Java, so it is not listed.`;
    problems.push(warningAt({ path, line }, "view-not-java", message));
  };
  for (const path of files.paths) {
    if (path.endsWith(".kt")) {
      const text = await files.text(path).catch(() => "");
      const at = text.search(KOTLIN_ROUTE);
      if (at >= 0) note(path, text.slice(0, at).split("\n").length, "Kotlin");
    } else if (!hasJavaViews && FRONTEND_VIEW.test(path) && !NO_VIEW.test(path)) {
      note(path, 1, /\.tsx?$/.test(path) ? "TypeScript" : "JavaScript");
    }
  }
  return problems;
}
