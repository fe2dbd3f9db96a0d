import { UserError } from "../errors/user-error";

/** Runs one job at a time. Of those that come meanwhile only the last runs; the others are refused. */
export function latestOnly(): <T>(job: () => Promise<T>) => Promise<T> {
  let running: Promise<unknown> = Promise.resolve();
  let latest = 0;
  return (job) => {
    const ticket = ++latest;
    const result = running.then(() => {
      if (ticket !== latest)
        throw new UserError("superseded", "A newer request took this one's place.");
      return job();
    });
    running = result.catch(() => {});
    return result;
  };
}
