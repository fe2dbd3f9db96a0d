import type { Connectors } from "../../contract/connector";

export const DATA_CONNECTORS: Connectors = {};
