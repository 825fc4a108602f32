import { conformance } from "@borrowkit/common/testing";
import { iterAsync, merge, mergeSorted, peekableAsync, tee } from "../async.ts";

const same = (item) => item;
const tie = () => 0;

/** For what takes no signal of its own, and gets one from a pipeline among its sources. */
const withSignal = (options) => iterAsync([], options);

const holdingAtOnce = {
  iterAsync,
  peekableAsync,
  chain: (source, options) => withSignal(options).chain(source),
  zip: (source, options) =>
    iterAsync({ next: () => ({ value: 0 }) }, options)
      .zip(source)
      .map(([, piece]) => piece),
  "the merge method": (source, options) => withSignal(options).merge(source),
  merge: (source, options) => merge(withSignal(options), source),
  mergeSorted: (source, options) => mergeSorted([withSignal(options), source], tie),
  "the result of pipe": (source, options) => withSignal(options).pipe(() => source),
  "the source of pipe": (source, options) =>
    iterAsync(source, options).pipe(async function* (pieces) {
      yield* pieces;
    }),
  flatten: (source, options) => iterAsync([source], options).flatten(),
  "flatMap of an array": (source, options) => iterAsync([source], options).flatMap(same),
  "concurrent flatMap": (source, options) =>
    iterAsync(new Set([source]), options).flatMap(same, { concurrency: 2 }),
};

for (const [name, iterate] of Object.entries(holdingAtOnce)) conformance(name, { iterate });

conformance("flatMap", {
  holdsAtOnce: false,
  iterate: (source, options) => iterAsync([0], options).flatMap(() => source),
});

conformance("tee", {
  signal: false,
  iterate(source) {
    const [closed, open] = tee(source);
    void closed.return();
    return open;
  },
});
