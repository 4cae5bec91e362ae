import type { Closing } from './closing';

/** The sources that are still closing. */
export class Closings {
  private readonly pending = new Set<Promise<void>>();

  add({ done }: Closing): void {
    if (!done) return;
    this.pending.add(done);
    done.then(() => this.pending.delete(done));
  }

  /** Calls `proceed` once they have closed, which is at once if there are none. */
  after(proceed: () => void): void {
    if (this.pending.size === 0) proceed();
    else Promise.all(this.pending).then(proceed);
  }
}
