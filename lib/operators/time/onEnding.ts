import type { Downstream, Handlers } from '../../runtime/link';

/** Handlers that treat a finish, a failure and a Defect alike, and leave it to `hold` when to deliver them. */
export function onEnding(downstream: Downstream, hold: (deliver: () => void) => void): Handlers<unknown> {
  const onError = (error: unknown): void => hold(() => downstream.error(error));
  return { complete: () => hold(() => downstream.complete()), failure: onError, defect: onError };
}
