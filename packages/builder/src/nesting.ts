import type { StandardSchemaV1 } from "@standard-schema/spec";

/** The builder that a nested field holds. It may come from another copy of the package. */
export interface Child {
  with(values: unknown, path: string): Child;
  from(source: unknown, path: string): Child;
  build(): unknown;
  buildAsync(): Promise<unknown>;
  missing(): string[];
  toJSON(): object;
}

/**
 * What a builder does with a nested field. The field brings it along, so that a program without one
 * bundles none of it. `held` is the field's `Child`, or `undefined` while it is as it started.
 */
export interface Nesting {
  update(call: string, fn: (child: unknown) => unknown, held: unknown): Child;
  with(path: string, values: unknown, held: unknown): Child | undefined;
  from(path: string, source: unknown, held: unknown): Child;
  isMissing(held: unknown): boolean;
  judge(key: string, held: unknown): StandardSchemaV1.Result<unknown>;
  judgeAsync(held: unknown): Promise<StandardSchemaV1.Result<unknown>>;
}
