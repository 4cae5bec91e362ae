// Polls a job, less and less often, until it is done. It emits the progress on the way, and then the result.
import {
  backoff,
  dataTask,
  decode,
  fail,
  mergeMap,
  of,
  retryForever,
  taggedError,
  validateStatus,
} from 'rxjs-combine/rxjs';
import { z } from 'zod';

const Job = z.discriminatedUnion('state', [
  z.object({ state: z.literal('running'), percent: z.number() }),
  z.object({ state: z.literal('failed'), reason: z.string() }),
  z.object({ state: z.literal('done'), result: z.string() }),
]);

class Running extends taggedError('Running')<{ percent: number }> {}
export class JobFailed extends taggedError('JobFailed')<{ reason: string }> {}

export const watchJob = (url: string) =>
  dataTask(url).pipe(
    validateStatus(),
    decode(Job),
    mergeMap((job) =>
      job.state === 'done'
        ? of(job.result)
        : fail(job.state === 'running' ? new Running(job) : new JobFailed(job)),
    ),
    // `Running` leaves the failure type here, so no caller has to know of it.
    retryForever({
      when: { name: 'Running' },
      delay: backoff({ initial: 50, max: 5000 }),
      emit: ({ percent }) => percent,
    }),
  );
