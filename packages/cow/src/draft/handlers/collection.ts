import { collectionMembers } from "../collection-methods.ts";
import { defineHandler } from "../handler.ts";
import type { Handler } from "../state.ts";

/** `Map` and `Set`. */
export function collectionHandlers(): Handler[] {
  const members = collectionMembers();
  return [defineHandler("map", members), defineHandler("set", members)];
}
