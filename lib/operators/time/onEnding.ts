import { report } from '../../core/defect';
import { raise } from '../../runtime/downstream';
import type { Downstream } from '../../runtime/downstream';
import type { Handlers } from '../../runtime/handlers';

/**
 * Handlers that treat a finish, a failure and a Defect alike, and leave it to `hold` when to deliver them. A Defect
 * that is still held when the stream is cancelled is reported.
 */
export function onEnding(downstream: Downstream, hold: (deliver: () => void) => void): Handlers<unknown> {
  return {
    complete: () => hold(() => downstream.complete()),
    failure: (failure) => hold(() => downstream.error(failure)),
    defect(defect) {
      let isHeld = true;
      downstream.add(() => {
        if (isHeld) report(defect);
      });
      hold(() => {
        isHeld = false;
        raise('', downstream, defect);
      });
    },
  };
}
