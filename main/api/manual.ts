import { markdownHtml } from "../../shared/api/documents";
import type { Document } from "../../shared/api/types";
import { plainTokens } from "../../shared/pipeline/tokenize";

const TEXTS = import.meta.glob<string>("../../docs/*.md", {
  query: "?raw",
  import: "default",
  eager: true,
});
/** The other pages follow these. */
const FIRST = ["using-the-app", "overview-and-api", "preview", "repositories", "writing-demos"];
const FOR_CONTRIBUTORS = /\/(architecture|building|judges|performance|preview-engine)\.md$/;

/** The pages of `docs/` that are for the app's users. They are built into it. */
export async function manual(): Promise<(Document & { title: string })[]> {
  const rank = (file: string): number =>
    FIRST.findIndex((name) => file.endsWith(`/${name}.md`)) + 1 || FIRST.length + 1;
  return Promise.all(
    Object.entries(TEXTS)
      .filter(([file]) => !FOR_CONTRIBUTORS.test(file))
      .toSorted(([a], [b]) => rank(a) - rank(b))
      .map(async ([file, text]) => ({
        path: file.replace("../../", ""),
        title: /^# (.+)/m.exec(text)?.[1] ?? file,
        html: await markdownHtml(text, plainTokens),
        pictures: [],
      })),
  );
}
