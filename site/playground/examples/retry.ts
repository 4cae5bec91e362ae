import { backoff, replaceError, retry } from 'rxjs-combine';

// A cold source plays its diagram again for each attempt.
export const request = cold('-a-#', { a: 1 }, 'offline');

export const atOnce = request.pipe(retry(1));

// This waits 2 ms and then 4 ms, and gives 0 if the last attempt fails too.
export const patient = request.pipe(retry(2, { delay: backoff({ initial: 2 }) }), replaceError(0));
