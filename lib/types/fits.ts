/**
 * This is `true` if `T` is assignable to `Target`, and otherwise `never`. Unlike `T extends Target`, it is decided even
 * when `T` is a type parameter: an `infer` whose candidate misses its constraint gives the constraint itself, and the
 * outer test always passes. `_` postpones the test until the call.
 */
export type Fits<T, Target, _> = _ & { test: [T, true] } extends
  { test: infer Found extends [Target, boolean] } | object
  ? false extends Found[1]
    ? never
    : true
  : true;
