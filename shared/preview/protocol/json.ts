export type Json = null | boolean | number | string | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

/** How an element is written inside JSON, in both directions. */
export type NodeReference = { "@node": number };

export function isJsonObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** The id of the element that a value stands for, if it stands for one. */
export function referencedNode(json: Json | undefined): number | undefined {
  const id = isJsonObject(json) ? json["@node"] : undefined;
  return typeof id === "number" ? id : undefined;
}
