// How an operator takes a handler of failures, so that one with the wrong annotation gets a short error of its own,
// and not a long one about the whole pipe. The operator has three type parameters for it:
//   E    what the handler's annotation says
//   Up   what the upstream fails with; outside a pipe, `E`
//   _    always `unknown`

/** `Up`. An annotation is inferred as `E` instead, and is then checked against `Up`. The index is a `NoInfer` that leaves no trace. */
export type Upstream<E, Up, _> = _ extends unknown ? [Up][_ extends unknown ? 0 : never] : E;

/** A function of a failure. `_Advice` is there only to be read in an error message. */
export type Handler<Failure, R, _Advice, More extends unknown[] = []> = (
  failure: Failure,
  ...more: More
) => R;

export type Advice<Failure> = unknown extends Failure
  ? 'The failure is unknown: drop the annotation, or first use narrowFailure or mapError'
  : 'Accept every member of the failure type';
