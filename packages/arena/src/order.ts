/** Stands in the place of a removed item's handle. No handle is 0. */
export const gap: number = 0;

/**
 * Handles and items in order of insertion, side by side, so that a walk reads memory in sequence
 * however the slots were reused. A removal leaves a gap. When there are too many, the list is
 * succeeded by one without gaps and its `items` are emptied, which sends each walk to the successor.
 */
export interface Order<T> {
  readonly handles: number[];
  readonly items: (T | undefined)[];
  successor: Order<T> | undefined;
}

/** Starts an empty list. */
export function startOrder<T>(): Order<T> {
  return { handles: [], items: [], successor: undefined };
}

/** Where a walk that had reached `position` goes on in the list's successor. */
export function positionInSuccessor({ handles }: Order<unknown>, position: number): number {
  let kept = 0;
  for (let before = 0; before < position; before++) if (handles[before] !== gap) kept++;
  return kept;
}
