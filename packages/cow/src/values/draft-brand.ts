/** The key under which a draft answers with its record. */
export const DRAFT: unique symbol = /* @__PURE__ */ Symbol.for("borrowkit.draft");

/** All that code outside `edit` may know of a draft. */
export interface DraftRecord {
  /** What the recipe holds. */
  readonly draft: object;
  readonly scope: {
    /** An ordinary object with what the draft holds now. It may be part of the base. */
    contentsOf(record: DraftRecord): object;
  };
}

/** The record of `value`, if it is a proxy that `edit` made. */
export function recordOf(value: object): DraftRecord | undefined {
  const record = (value as { [DRAFT]?: DraftRecord })[DRAFT];
  // An object that inherits from a draft, or a stranger's proxy, answers too.
  return record?.draft === value ? record : undefined;
}
