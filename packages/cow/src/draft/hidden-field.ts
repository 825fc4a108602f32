/** A class that extends this one adds its fields to the object that it is given. */
class Existing {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its whole purpose.
    return target;
  }
}

/**
 * Ties a value to an object as a `WeakMap` would, at a fraction of the cost. It goes in a private
 * field, which no other code can see.
 */
export class HiddenField extends Existing {
  #borrowkitState: unknown;

  constructor(target: object, value: unknown) {
    super(target);
    this.#borrowkitState = value;
  }

  static read(target: object): unknown {
    return #borrowkitState in target ? target.#borrowkitState : undefined;
  }

  static erase(target: object): void {
    if (#borrowkitState in target) target.#borrowkitState = undefined;
  }
}
