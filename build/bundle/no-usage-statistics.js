/** Takes the place of the one function that Vaadin's components import to report their use. */
export function usageStatistics() {}
