import type { Repository } from "../../shared/catalog/repository";
import type { LibraryAccess } from "../libraries/access";
import type { RepositoryLibraries } from "../libraries/repository-libraries";
import { dataHome } from "../storage/home";
import { openSettings } from "../storage/settings-store";
import { locate } from "./locate";
import { usageError, type Invocation } from "./parse-command";
import { printNote, printProgress } from "./terminal";

/** What the options allow. Without `--scripts` it is nothing. */
export async function libraryAccess(invocation: Invocation): Promise<LibraryAccess | undefined> {
  const { scripts, offline, repository: repositories = [], library = [] } = invocation.options;
  if (!scripts && repositories.length + library.length > 0)
    throw usageError("--repository and --library go with --scripts.");
  if (!scripts) return undefined;
  const wrong = repositories.find((url) => !/^https?:\/\//i.test(url) || !URL.canParse(url));
  if (wrong !== undefined)
    throw usageError("--repository takes an address that starts with https://.");
  const links: Record<string, LibraryAccess["links"][string]> = {};
  for (const each of library) {
    const [, name, input] = /^([\w.-]+:[\w.-]+)=(.+)$/.exec(each) ?? [];
    if (!name || !input) throw usageError("--library takes GROUP:ARTIFACT=REPO.");
    links[name] = (await locate(input, { ...invocation, options: { offline } })).source;
  }
  const isOffline = offline === true || openSettings(dataHome(), printNote).value.offline;
  return { offline: isOffline, repositories, links };
}

export async function librariesFor(
  repository: Repository,
  invocation: Invocation,
): Promise<RepositoryLibraries | undefined> {
  const access = await libraryAccess(invocation);
  if (!access) return undefined;
  const { openLibraries } = await import("../libraries/open-libraries");
  return openLibraries(repository, access, { home: dataHome(), onProgress: printProgress });
}
