import { unregisteredFailures, usesTypedRequests } from '../../analysis';
import type { Interpreter } from '../../analysis';
import { describeNode } from '../describeNode';
import { failureTraceStep, findingOf } from '../findings';
import type { Finding } from '../findings';

/** Reports the interceptors that fail with something which the failure type of a request does not include. */
export function unregisteredFindings(interpreter: Interpreter): Finding[] {
  return (usesTypedRequests(interpreter.project) ? unregisteredFailures(interpreter) : []).map((failure) =>
    findingOf('no-lost-failure', {
      place: describeNode(failure.origin).place,
      message: 'An interceptor fails with what is not registered',
      trace: [failureTraceStep(failure)],
      advice: "Add its type to the interface HttpFailures of 'rxjs-combine/angular'.",
    }),
  );
}
