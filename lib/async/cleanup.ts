import type { Closing } from '../runtime/handlers';
import { linksFrom } from '../runtime/linksFrom';

/** Enough microtasks for a close that waits for nothing, such as a stream's `cancel` that throws, to be over. */
const PROMPT_MICROTASKS = 20;

async function letPromptClosesEnd(): Promise<void> {
  for (let count = 0; count < PROMPT_MICROTASKS; count++) await undefined;
}

/**
 * The closing of a loop's sources. A native loop ends only when its generator has run its `finally` blocks, and gets a
 * throw from them. This does the same for the sources that are cancelled anywhere before the loop.
 */
export class Cleanup {
  private closed: Promise<unknown> | undefined;
  private kept: { readonly thrown: unknown; readonly report: Closing['onThrow'] } | undefined;
  private loop: 'running' | 'ending' | 'over' = 'running';

  add(closing: Closing): void {
    const report = closing.onThrow;
    this.closed = Promise.resolve(this.closed).then(() => closing.closed);
    closing.onThrow = async (thrown) => {
      // An operator such as `prefix` cancels its source first, and finishes afterwards.
      await undefined;
      // One such as `flatMapLatest` or `retry` goes on with another source instead, and then the loop may never end.
      const hasFinished = [...linksFrom(closing.downstream)].some((link) => link.state === 'finished');
      const isForLoop = this.loop === 'ending' || (this.loop === 'running' && hasFinished);
      if (isForLoop && !this.kept) this.kept = { thrown, report };
      else report(thrown);
    };
  }

  /** Calls `proceed` once the sources have closed, as far as that may be waited for. */
  after(proceed: () => void): void {
    if (this.loop === 'running') this.loop = 'ending';
    if (this.closed) this.closed.then(letPromptClosesEnd).then(proceed);
    else proceed();
  }

  /** Gives up the first throw from closing, if there was one. Any later throw is reported. */
  take(): Cleanup['kept'] {
    const { kept } = this;
    this.kept = undefined;
    this.loop = 'over';
    return kept;
  }
}
