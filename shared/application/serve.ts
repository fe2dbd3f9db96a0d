import { requireDemo } from "../catalog/find-demo";
import type { Repository } from "../catalog/repository";
import { toFailure } from "../errors/user-error";
import { addressKey, CLASSPATH_ADDRESS } from "./address";
import { applicationOf, type Application } from "./application";
import type { Served } from "./calls";
import { subjectsOf, type Subject } from "./reach";

/** Answers a request of a demo's frame as its server would. */
export async function serve(
  repository: Repository,
  demoId: string,
  address: string,
): Promise<Served> {
  const found = requireDemo(repository.catalog, demoId);
  const application = await applicationOf(repository, found.demo.module);
  const path = address.startsWith(CLASSPATH_ADDRESS)
    ? await resourceFor(
        application,
        subjectsOf(found),
        addressKey(address).slice(CLASSPATH_ADDRESS.length),
      )
    : application.webRoot.answer(address);
  if (path === undefined) return { missing: "The repository has no file at this address." };
  return repository.files.bytes(path).then(
    (bytes) => ({ bytes }),
    (error: unknown) => ({ missing: toFailure(error).message }),
  );
}

/** No server lets a browser browse its class path, so the frame gets only what the Java reads. */
async function resourceFor(
  application: Application,
  subjects: Subject[],
  name: string,
): Promise<string | undefined> {
  const all = await Promise.all(subjects.map((subject) => application.usesOf(subject)));
  return all
    .flatMap(({ files }) => files)
    .find((use) => use.kind === "resource" && use.name === name)?.path;
}
