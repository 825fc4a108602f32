import { describe } from "@borrowkit/common";

type ErrorClass = new (message: string) => Error;

/** What is wrong with an operation, thrown by code that does not know which operation it is. */
export class OperationError {
  readonly problem: string;
  readonly Failure: ErrorClass;

  constructor(problem: string, Failure: ErrorClass) {
    this.problem = problem;
    this.Failure = Failure;
  }
}

/** Gives up on the present operation. A `RangeError` says that it is well formed but does not fit. */
export function refuseOperation(
  expectation: string,
  actual: unknown,
  Failure: ErrorClass = RangeError,
): never {
  throw new OperationError(`${expectation}, got ${describe(actual)}`, Failure);
}
