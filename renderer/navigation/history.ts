export type { History } from "../state/navigation/history";
