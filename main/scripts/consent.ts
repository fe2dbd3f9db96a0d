import { ConsentStore } from "./consent-store";

/** Whose scripts may run: those that the user has allowed, and those of `open --scripts`. */
export class Consent {
  private stored: ConsentStore | undefined;
  private readonly forThisRun = new Set<string>();
  private granting: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly home: string,
    private readonly report: (message: string) => void,
  ) {}

  private get store(): ConsentStore {
    return (this.stored ??= new ConsentStore(this.home, this.report));
  }

  async allowed(): Promise<string[]> {
    await this.granting;
    return [...new Set([...this.store.allowed, ...this.forThisRun])];
  }

  async has(id: string): Promise<boolean> {
    return (await this.allowed()).includes(id);
  }

  set(id: string, given: boolean): Promise<void> {
    this.forThisRun.delete(id);
    return this.store.set(id, given);
  }

  /** An input that names no repository gives no consent, and opening it says what is wrong. */
  giveForThisRun(id: Promise<string>): Promise<unknown> {
    const given = id.then((known) => this.forThisRun.add(known));
    return (this.granting = Promise.allSettled([this.granting, given]));
  }
}
