/** A line of output: something logged, the result of a statement, or an error that nothing caught. */
export interface Line {
  kind: "log" | "result" | "error";
  text: string;
  /** The line of the program that a result or an error comes from. */
  from?: number | undefined;
}

/** What the worker tells the page. */
export type Message = Line | { kind: "started" } | { kind: "ended" };
