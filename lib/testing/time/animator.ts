import type { Clock } from './clock';

/** `requestAnimationFrame` on a virtual clock. It paints only in the frames that the test names. */
export class Animator {
  private requests: Map<number, (time: number) => void> | undefined;
  private lastId = 0;

  constructor(private readonly clock: Clock) {}

  paintAt(frames: readonly number[]): void {
    if (this.requests) throw new Error('animate() must not be called more than once in a test');
    const requests = (this.requests = new Map());
    const paint = (): void => {
      const callbacks = [...requests.values()];
      requests.clear();
      for (const callback of callbacks) callback(this.clock.now);
    };
    for (const frame of frames) this.clock.schedule(paint, frame);
  }

  request(callback: (time: number) => void): number {
    if (!this.requests) {
      throw new Error("animate() was not called. Say when the screen is painted, as in animate('--x--x')");
    }
    this.requests.set(++this.lastId, callback);
    return this.lastId;
  }

  cancel(id: number): void {
    this.requests?.delete(id);
  }
}
