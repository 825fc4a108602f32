/**
 * Names one item of an `Arena`. At run time it is a positive safe integer; in the types it fits
 * only an arena with the same `Tag`.
 */
export type Handle<Tag> = number & {
  /** Exists only in the types. It is a function so that a subtype's handle does not fit either. */
  readonly "~tag": (tag: Tag) => Tag;
};

/**
 * A handle is `generation * slotCount + slot`. Generations start at 1, so that neither an array
 * index nor the 0 of an unfilled typed array is ever a handle.
 */
export const slotCount: number = 0x400_0000;

/** Past this, two generations could round to the same number. */
export const maxHandle: number = Number.MAX_SAFE_INTEGER;
