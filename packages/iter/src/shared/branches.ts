/** What `tee` returns: a tuple of `Count` branches where that is a small literal, or an array. */
export type Branches<
  Branch,
  Count extends number,
  Made extends Branch[] = [],
> = Count extends Made["length"]
  ? Made
  : Made["length"] extends 8
    ? Branch[]
    : Branches<Branch, Count, [...Made, Branch]>;
