import type { Outcome } from "../../shared/errors/user-error";
import type { Services } from "./services";

export type ServiceName = keyof Services;

export interface WorkerRequest {
  id: number;
  service: ServiceName;
  parameters: unknown[];
}

/** `alive` answers a `ping`, which a worker that hangs cannot do. */
export type WorkerReply = { id: number; outcome: Outcome<unknown> } | "alive";
