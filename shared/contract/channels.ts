/** Every call and every event travels on one of these, with its name in the contract. */
export const CALL_CHANNEL = "demo-browser:call";
export const EVENT_CHANNEL = "demo-browser:event";
