import { allDemos, type DemoInGroup } from "../../../shared/catalog/find-demo";
import { clickHints } from "../../../shared/live/click-hints";
import type { CaptureProgress, Subject } from "../../../shared/live/state";
import { captureAll } from "../../snapshots/capture-all";
import type { SnapshotStore } from "../../snapshots/snapshot-store";
import type { LiveContext } from "./live-context";
import { Camera, type Size } from "./camera";
import { liveSession } from "./page-guards";

/** Takes the snapshots of one server, from its start to its end. */
export class Captures {
  progress: CaptureProgress | null = null;
  private canceller: AbortController | null = null;
  /** A build serves the source as it was at its start, whatever has been edited since. */
  private readonly built: Promise<Map<string, string>>;

  constructor(
    private readonly context: LiveContext,
    private readonly store: SnapshotStore,
    readonly subject: Subject,
  ) {
    this.built = this.fingerprints().catch(() => new Map<string, string>());
  }

  async start(base: string, size: Size): Promise<void> {
    if (this.canceller) return;
    const { signal } = (this.canceller = new AbortController());
    const { settings, emit } = this.context;
    const own = liveSession(`camera-${this.subject.repository.id}`, () => settings().offline);
    const refuse = (event: Electron.Event): void => event.preventDefault();
    own.on("will-download", refuse);
    let camera: Camera | undefined;
    signal.addEventListener("abort", () => camera?.close());
    const capture = async (demo: DemoInGroup): Promise<void> => {
      camera ??= new Camera(own, base, size);
      try {
        await this.capture(camera, demo);
      } catch (error) {
        // The page may hang, and would take the next demos with it.
        camera.close();
        camera = undefined;
        throw error;
      }
    };
    try {
      await captureAll(await this.demos(), capture, signal, (progress) =>
        emit("snapshot.progress", (this.progress = progress)),
      );
    } finally {
      camera?.close();
      own.off("will-download", refuse);
      this.canceller = null;
    }
  }

  cancel(): void {
    this.canceller?.abort();
  }

  private async capture(camera: Camera, one: DemoInGroup): Promise<void> {
    const { repository, commit, module } = this.subject;
    const { id } = one.demo;
    const hints = await this.context.preview(repository, id).then(
      (root) => clickHints(root),
      () => [],
    );
    const fingerprint =
      (await this.built).get(id) ?? (await this.context.fingerprint(repository, id));
    const pictures = await camera.shoot(one, hints);
    const facts = { takenAt: Date.now(), commit, attached: module === null, fingerprint };
    await this.store.write(repository, id, { ...pictures, ...facts });
  }

  private async demos(): Promise<DemoInGroup[]> {
    const { repository, module } = this.subject;
    const { catalog } = await this.context.repository(repository);
    return allDemos(catalog).filter(({ demo }) => (module ?? demo.module) === demo.module);
  }

  private async fingerprints(): Promise<Map<string, string>> {
    const { repository, module } = this.subject;
    const found = new Map<string, string>();
    for (const { demo } of module === null ? [] : await this.demos()) {
      found.set(demo.id, await this.context.fingerprint(repository, demo.id));
    }
    return found;
  }
}
