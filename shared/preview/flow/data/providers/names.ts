import { FLOW } from "../../core/names";

/** The full name of a class in `com.vaadin.flow.data`, such as `provider.Query`. */
export function inData(name: string): string {
  return `${FLOW}.data.${name}`;
}

export function inProvider(name: string): string {
  return inData(`provider.${name}`);
}

export function inHierarchy(name: string): string {
  return inProvider(`hierarchy.${name}`);
}

export const PREDICATE = `${FLOW}.function.SerializablePredicate`;
export const COMPARATOR = `${FLOW}.function.SerializableComparator`;
export const VALUE_PROVIDER = `${FLOW}.function.ValueProvider`;
