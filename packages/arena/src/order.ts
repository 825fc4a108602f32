/**
 * Handles in order of insertion. Stale ones stay until there are too many; the list is then
 * succeeded by a shorter one, never changed, because a walk may be halfway through it. A walk
 * finishes its list, skipping stale handles, and goes on after what the successor inherited.
 */
export interface Order {
  readonly handles: number[];
  /** How many handles at the start came from the list before. */
  readonly inherited: number;
  successor: Order | undefined;
}

/** Starts a list with the handles that outlived the one before. */
export function startOrder(handles: number[]): Order {
  return { handles, inherited: handles.length, successor: undefined };
}
