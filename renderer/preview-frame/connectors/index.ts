import type { Connectors } from "../contract/connector";

export const CONNECTORS: Connectors = {};
