/**
 * A base for the error class called `name`, with which `instanceof` also knows an error from
 * another copy of the package, such as the CommonJS one.
 */
export function brandedError<Base extends ErrorConstructor>(Parent: Base, name: string): Base {
  const brand = Symbol.for(`borrowkit.${name}`);
  class Branded extends (Parent as ErrorConstructor) {
    constructor(message?: string) {
      super(message);
      Object.defineProperty(this, brand, { value: true });
    }
  }
  Object.defineProperty(Branded, Symbol.hasInstance, {
    value(this: object, value: unknown): boolean {
      // Compiled to ES5, a constructor asks `this instanceof` its class before the brand is set.
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      // A user's subclass inherits this method, and must not match every branded error.
      return Object.getPrototypeOf(this) === Branded && brand in Object(value);
    },
  });
  return Branded as unknown as Base;
}
