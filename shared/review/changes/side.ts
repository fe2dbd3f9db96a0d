import type { Repository } from "../../catalog/repository";
import type { Demo } from "../../catalog/types";
import { moduleAt, shownSources, variablesFor } from "../../catalog/variables";
import { toFailure } from "../../errors/user-error";
import { cleanSource } from "../../pipeline/clean-source";
import type { Variables } from "../../pipeline/types";
import { essenceOf, hashOf } from "./essence";

export interface ShownSource {
  path: string;
  /** What its tab says, and how it is coloured. */
  tab: string;
  language: string;
  variables: Variables;
}

/** The files of one side of a comparison, in the form in which they are compared. */
export class Side {
  private readonly contents = new Map<string, Promise<string>>();

  constructor(
    readonly repository: Repository,
    private readonly ownVariables: Variables,
  ) {}

  /** Its text, or a hash of anything else. Null if there is no such file. */
  async content(path: string): Promise<string | null> {
    const { files, java } = this.repository;
    const text = java.text(path);
    if (text !== undefined || !files.has(path)) return text ?? null;
    const content =
      this.contents.get(path) ??
      files
        .text(path)
        .catch(async () => hashOf(await files.bytes(path)))
        .catch(async (error: unknown) => {
          const { code } = toFailure(error);
          return (
            (code === "file-too-large" && (await files.digest(path).catch(() => null))) || code
          );
        });
    this.contents.set(path, content);
    return content;
  }

  shownSources(demo: Demo): ShownSource[] {
    const variables = variablesFor(
      moduleAt(this.repository.catalog, demo.module),
      this.ownVariables,
    );
    return shownSources(demo, variables).map(({ path, caption, language, url }) => ({
      path,
      tab: `${caption} ${language} ${url ?? ""}`,
      language,
      variables,
    }));
  }

  async shownText(source: ShownSource): Promise<string> {
    return essenceOf(cleanSource((await this.content(source.path)) ?? "", source).lines.join("\n"));
  }
}
