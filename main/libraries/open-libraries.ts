import type { Repository } from "../../shared/catalog/repository";
import type { Progress } from "../../shared/repositories/repository";
import type { LibraryAccess } from "./access";
import { downloadProgress } from "./progress";
import { RepositoryLibraries } from "./repository-libraries";
import { Supplies } from "./supply";

export interface LibraryOptions {
  home: string;
  onProgress: (progress: Progress) => void;
  /** For an export: the private libraries that it may hold. */
  include?: readonly string[];
  env?: NodeJS.ProcessEnv;
}

/** For one command or one export. It asks again for what was missing before. */
export function openLibraries(
  repository: Repository,
  access: LibraryAccess,
  { home, onProgress, include, env = process.env }: LibraryOptions,
): RepositoryLibraries {
  const { signal } = new AbortController();
  const onBytes = downloadProgress(onProgress);
  const supplies = new Supplies({ home, env, signal, onBytes, retry: true });
  return new RepositoryLibraries(repository, access, supplies, include);
}
