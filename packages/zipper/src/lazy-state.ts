/** What deep comparisons see of a tree. Until one looks, it holds just a zipper of that tree. */
export interface State {
  contents: object;
}

/**
 * Makes the handler of a proxy that replaces `contents` with `resolve(contents)` whenever it is
 * looked at. Deep comparisons read own properties alone, and defining an own getter
 * would take longer than the edit that made the zipper.
 */
export function lazyState(resolve: (contents: object) => object): ProxyHandler<State> {
  const resolved = (state: State): State => {
    const contents = resolve(state.contents);
    // A state that is resolved already may have been frozen since.
    if (contents !== state.contents) state.contents = contents;
    return state;
  };
  return {
    get: (state, key) => Reflect.get(resolved(state), key),
    getOwnPropertyDescriptor: (state, key) =>
      Reflect.getOwnPropertyDescriptor(resolved(state), key),
  };
}
