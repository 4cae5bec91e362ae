import { classify } from '../../core/defect';

/** Calls a handler with a failure. If it throws that same failure, the message of the Defect gives `cure`. */
export function callHandler<E, R>(name: string, cure: string, handler: (failure: E) => R, failure: E): R {
  try {
    return handler(failure);
  } catch (thrown) {
    throw classify(thrown === failure ? `${name}: threw the failure it was given (${cure})` : name, thrown);
  }
}
