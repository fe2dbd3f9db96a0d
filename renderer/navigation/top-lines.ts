import { RecentCache } from "../../shared/collections/recent-cache";

const lines = new RecentCache<number>(200);

/** How far each file was scrolled, so that a tab or a demo comes back as it was left. */
export const topLines = {
  get: (repositoryId: string, path: string): number | undefined =>
    lines.get(`${repositoryId} ${path}`),
  set: (repositoryId: string, path: string, line: number): void =>
    void lines.set(`${repositoryId} ${path}`, line),
};
