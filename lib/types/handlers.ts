// These types describe a callback that receives failures. If its parameter has the wrong annotation, the compiler then
// gives a short error at the callback, and not a long one about the whole pipe. An operator that takes such a callback
// has three type parameters for it:
//   E    is the type in the callback's annotation.
//   Up   is what the upstream fails with. Outside a pipe, it is `E`.
//   _    is always `unknown`.

/**
 * Evaluates to `Up`. The compiler infers an annotation as `E`, and then checks it against `Up`. The indexed access
 * stops inference as `NoInfer` does, but does not appear in the resulting type.
 */
export type Upstream<E, Up, _> = _ extends unknown ? [Up][_ extends unknown ? 0 : never] : E;

/** A function that receives a failure. `_Advice` has no effect, except that the compiler prints it in an error. */
export type Handler<Failure, R, _Advice, More extends unknown[] = []> = (
  failure: Failure,
  ...more: More
) => R;

export type Advice<Failure> = unknown extends Failure
  ? 'The failure is unknown: drop the annotation, or first use narrowFailure or mapError'
  : 'Accept every member of the failure type';
