import type { Location } from "../../shared/errors/problem";
import { destinationOf } from "../../shared/preview/messages/addresses";
import type { Program } from "../../shared/preview/protocol/program";
import type { RepositoryKey } from "../../shared/repositories/repository";
import { call } from "../api";

export type Found = { bytes: Uint8Array } | { missing: string };

/** A script can ask for files much faster than they are read. */
const MOST_AT_ONCE = 6;

/** The files that one demo's server would give. */
export class DemoFiles {
  private readonly lanes: Promise<unknown>[] = [];
  private reads = 0;

  constructor(
    private readonly repository: RepositoryKey,
    private readonly program: Program,
  ) {}

  /** `path` is percent-encoded, as in an address. */
  read(path: string): Promise<Found> {
    const { repository, program, lanes } = this;
    const lane = this.reads++ % MOST_AT_ONCE;
    const found = Promise.resolve(lanes[lane])
      .then(() =>
        call("preview.file", {
          repository,
          demoId: program.demoId,
          path: decodeURIComponent(path),
        }),
      )
      .catch((error: unknown) => ({
        missing: error instanceof Error ? error.message : String(error),
      }));
    lanes[lane] = found.then(() => undefined);
    return found;
  }

  /** A download's content is in its address, or in a file. */
  async download(url: string): Promise<Found> {
    const destination = destinationOf(url);
    if (destination.kind === "served") return this.read(destination.path);
    const [, base64] = /^data:[^,]*;base64,(.*)/s.exec(url) ?? [];
    if (base64 === undefined) return { missing: "Only a server can make this file." };
    return { bytes: Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)) };
  }

  /** The line of Java that names an address, or else the view's. */
  placeOf(address: string): Location {
    const { java, view } = this.program;
    for (const path of [view.path, ...Object.keys(java)]) {
      const text = java[path] ?? "";
      const at = address.length > 3 ? text.indexOf(address) : -1;
      if (at >= 0) return { path, line: text.slice(0, at).split("\n").length };
    }
    return view;
  }
}
