/** A run of items, or of shorter runs. */
interface Run {
  /** How many items are below it. */
  size: number;
  readonly entries: unknown[];
  readonly isLeaf: boolean;
}

/** A run is halved when it has twice this many entries. */
const width = 64;

/** Building the tree costs as much as a few dozen splices, so a short patch goes without. */
const splicesWithoutTree = 32;

function runOf(entries: unknown[], isLeaf: boolean): Run {
  const size = isLeaf ? entries.length : (entries as Run[]).reduce((sum, run) => sum + run.size, 0);
  return { size, entries, isLeaf };
}

function treeOf(entries: unknown[], isLeaf: boolean): Run {
  if (entries.length <= width) return runOf(entries, isLeaf);
  const runs: Run[] = [];
  for (let start = 0; start < entries.length; start += width) {
    runs.push(runOf(entries.slice(start, start + width), isLeaf));
  }
  return treeOf(runs, false);
}

function leavesOf(run: Run): unknown[][] {
  return run.isLeaf ? [run.entries] : (run.entries as Run[]).flatMap(leavesOf);
}

/**
 * An array that is being edited by position. `splice` shifts all that follows, which would make a
 * long patch quadratic, so after the first few the items move into a tree that counts them.
 */
export class CountedBTree {
  readonly #array: unknown[];
  #root: Run;
  #splices: number = 0;

  constructor(array: unknown[]) {
    this.#array = array;
    this.#root = runOf(array, true);
  }

  get length(): number {
    return this.#root.size;
  }

  get(index: number): unknown {
    const [[leaf], offset] = this.#find(index, 0);
    return leaf.entries[offset];
  }

  set(index: number, item: unknown): void {
    const [[leaf], offset] = this.#find(index, 0);
    leaf.entries[offset] = item;
  }

  remove(index: number): void {
    const [[leaf], offset] = this.#find(index, -1);
    leaf.entries.splice(offset, 1);
  }

  insert(index: number, item: unknown): void {
    const [runs, offset] = this.#find(index, 1);
    runs[0].entries.splice(offset, 0, item);
    if (runs[0].entries !== this.#array) this.#splitFull(runs);
  }

  /** The array that it was made from, brought up to date. */
  toArray(): unknown[] {
    const array = this.#array;
    if (this.#root.entries === array) return array;
    array.length = 0;
    for (const leaf of leavesOf(this.#root)) array.push(...leaf);
    return array;
  }

  /** The runs from the leaf that has `index` up to the root, each resized by `growth`. */
  #find(index: number, growth: -1 | 0 | 1): [runs: [Run, ...Run[]], offset: number] {
    if (growth !== 0 && this.#splices++ === splicesWithoutTree) {
      this.#root = treeOf(this.#array.slice(), true);
    }
    const runs: [Run, ...Run[]] = [this.#root];
    // An insertion may go just past the end of a run.
    const slack = growth === 1 ? 1 : 0;
    let offset = index;
    while (!runs[0].isLeaf) {
      for (const child of runs[0].entries as Run[]) {
        if (offset < child.size + slack) {
          runs.unshift(child);
          break;
        }
        offset -= child.size;
      }
    }
    for (const run of runs) run.size += growth;
    return [runs, offset];
  }

  #splitFull(runs: Run[]): void {
    for (const [level, run] of runs.entries()) {
      if (run.entries.length < 2 * width) return;
      const half = runOf(run.entries.splice(width), run.isLeaf);
      run.size -= half.size;
      const siblings = runs[level + 1]?.entries;
      if (siblings) siblings.splice(siblings.indexOf(run) + 1, 0, half);
      else this.#root = runOf([run, half], false);
    }
  }
}
