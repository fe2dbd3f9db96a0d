import { parentPort, workerData } from "node:worker_threads";
import { toOutcome } from "../../shared/errors/user-error";
import { javaParser } from "../engine/read-repository";
import type { WorkerReply, WorkerRequest } from "./protocol";
import { Services } from "./services";

const services = new Services(String(workerData));

function reply(message: WorkerReply): void {
  parentPort?.postMessage(message, []);
}

async function answer({ id, service, parameters }: WorkerRequest): Promise<void> {
  const work = (): unknown => Reflect.apply(services[service], services, parameters);
  reply({ id, outcome: await toOutcome(work) });
}

parentPort?.on("message", (message: WorkerRequest | "ping") => {
  if (message === "ping") reply("alive");
  else void answer(message);
});

// Compiled while the window is still starting.
void javaParser();
