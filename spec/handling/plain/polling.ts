// examples/handling/polling.ts in plain RxJS.
import { map, repeat, takeWhile, timer } from 'rxjs';
import { z } from 'zod';
import { request } from './request';

const Job = z.discriminatedUnion('state', [
  z.object({ state: z.literal('running'), percent: z.number() }),
  z.object({ state: z.literal('failed'), reason: z.string() }),
  z.object({ state: z.literal('done'), result: z.string() }),
]);

export class JobFailed extends Error {
  override readonly name = 'JobFailed';

  constructor(readonly reason: string) {
    super();
  }
}

export const watchJob = (url: string) =>
  request(url, Job).pipe(
    repeat({ delay: (count) => timer(Math.min(50 * 2 ** (count - 1), 5000)) }),
    takeWhile((job) => job.state === 'running', true),
    map((job) => {
      if (job.state === 'failed') throw new JobFailed(job.reason);
      return job.state === 'done' ? job.result : job.percent;
    }),
  );
