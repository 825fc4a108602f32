import type { Contender, Work } from "./work.ts";

/** How many processes each contender gets in a recorded run. */
export const heats = 2;

/** How many times each process is timed. */
export const turns = 8;

/** One contender's result. */
export interface Row {
  name: string;
  role: Contender<unknown>["role"];
  package?: string;
  version?: string;
  nanoseconds: number;
  peakBytes?: number;
}

/** The results of one piece of work on one version of Node. */
export interface Race extends Pick<Work, "title" | "method" | "note"> {
  node: string;
  rows: Row[];
}

/** A bundle's size in bytes, minified and gzipped, as size-limit reports it. */
export interface Size {
  name: string;
  size: number;
}

/** What a package's `bench/results.json` holds. */
export interface Results {
  hardware: string;
  races: Race[];
  sizes: Size[];
}

/** A package's folder name and its results. */
export interface Measured extends Results {
  name: string;
}

/** The rows that a race is judged by. */
export interface Verdict {
  ours: Row | undefined;
  peer: Row | undefined;
  floor: Row | undefined;
  /** How many times the fastest peer's speed. */
  speed: number | undefined;
  /** How many times the floor's time. */
  overFloor: number | undefined;
}

/** Compares a race's first `ours` row with the fastest peer and floor. */
export function verdict({ rows }: Race): Verdict {
  const fastestFirst = rows.toSorted((a, b) => a.nanoseconds - b.nanoseconds);
  const ours = rows.find(({ role }) => role === "ours");
  const peer = fastestFirst.find(({ role }) => role === "peer");
  const floor = fastestFirst.find(({ role }) => role === "floor");
  const speed = ours && peer && peer.nanoseconds / ours.nanoseconds;
  const overFloor = ours && floor && ours.nanoseconds / floor.nanoseconds;
  return { ours, peer, floor, speed, overFloor };
}

/** A race that has a peer, and how borrowkit did against the fastest. */
export interface Comparison {
  race: Race;
  peer: Row;
  speed: number;
}

/** The races that have a peer, borrowkit's worst first. */
export function comparisons(races: readonly Race[]): Comparison[] {
  return races
    .flatMap((race) => {
      const { peer, speed } = verdict(race);
      return peer && speed ? [{ race, peer, speed }] : [];
    })
    .sort((a, b) => a.speed - b.speed);
}

/**
 * The races of today's `works`, in their order and with their present wording. A piece of work
 * that was just `measured` loses all its `recorded` races.
 */
export function merged(
  works: readonly Pick<Work, "title" | "method" | "note">[],
  recorded: readonly Race[],
  measured: readonly Race[],
): Race[] {
  return works.flatMap(({ title, method, note }) => {
    const source = measured.some((race) => race.title === title) ? measured : recorded;
    return source
      .filter((race) => race.title === title)
      .map(({ node, rows }) => ({ title, method, ...(note && { note }), node, rows }));
  });
}
