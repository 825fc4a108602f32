import { checkFunction, checkObject } from "@borrowkit/common";

/** Tells `zipper` how to take a node apart and put it together again. */
export interface ZipperOptions<T> {
  /** Returns a node's children, or nothing for a leaf. By default, its `children` property. */
  children?: ((node: T) => readonly T[] | null | undefined) | undefined;
  /**
   * Returns a copy of `node` that has exactly these children, and may keep the array. It is required
   * along with `children`. By default, a shallow copy with a new `children` property.
   */
  withChildren?: ((node: T, children: T[]) => T) | undefined;
}

/** The options, with nothing left out. */
export interface Shape<T> {
  children: (node: T) => readonly T[] | null | undefined;
  withChildren: (node: T, children: T[]) => T;
}

function childrenProperty<T>(node: T): T[] | undefined {
  return (node as { children?: T[] } | undefined)?.children;
}

function copyWithChildren<T>(node: T, children: T[]): T {
  // Only `append` can bring a leaf here, and spreading a string or a number would mangle it.
  checkObject("append: focus", node);
  const copy = { ...node, children };
  const prototype = Object.getPrototypeOf(node);
  // Setting a prototype is slow even when it changes nothing.
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

/** Checks the options and fills in the defaults. */
export function shapeOf<T>(options: ZipperOptions<T>): Shape<T> {
  checkObject("zipper: options", options);
  // The default copy would put the children where a custom `children` does not look.
  const {
    children = childrenProperty,
    withChildren = options.children ? undefined : copyWithChildren,
  } = options;
  checkFunction("zipper: children", children);
  checkFunction("zipper: withChildren", withChildren);
  return { children, withChildren } as Shape<T>;
}
