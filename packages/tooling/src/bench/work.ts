/** A contender's code, loaded in a process of its own. */
export interface Job<Input> {
  /** Uses the library in other ways first, so that the engine cannot specialise it to `run`. */
  warm?(): unknown;
  /** The timed work. Returns the answer, or a promise of it. */
  run(input: Input): unknown;
}

/** One way to do a piece of work. */
export interface Contender<Input> {
  name: string;
  /** The first `ours` is compared with the fastest `peer` and the fastest `floor`. */
  role: "ours" | "peer" | "floor";
  /** The npm package whose installed version is reported. */
  package?: string;
  /** Skips the contender on an older Node. */
  minNode?: number;
  /** Imports its library here, so that no other contender's process loads it. */
  load(): Job<Input> | Promise<Job<Input>>;
}

/** A piece of work and everything that competes at it. */
export interface Work<Input = unknown> {
  /** A short name, unique in its package: results are recorded under it. */
  title: string;
  /** One short sentence, for a table cell: exactly what is timed, on what input. */
  method: string;
  /** Explains a loss, and is left out beside a win or a tie. Holds no figures. */
  note?: string;
  input(): Input | Promise<Input>;
  /** Different inputs that every contender runs before it is timed. */
  otherInputs(): Input[] | Promise<Input[]>;
  /** Reduces a result, outside the timing, to plain data that must equal everyone else's. */
  answer?(result: never): unknown;
  /** Measures on Node 24 as well as on the running Node. */
  alsoOnNode24?: boolean;
  /** Times one cold run per process and reports its peak memory: for very large inputs. */
  once?: boolean;
  contenders: Contender<Input>[];
}

/** Declares a piece of work. A `bench/*.bench.ts` file default-exports an array of them. */
export function work<Input>(definition: Work<Input>): Work {
  return definition;
}
