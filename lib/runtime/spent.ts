// Most sources can be read once. One that has failed, or that a cancel has closed, would look empty the next time.
import { Defect } from '../core/defect';

const spent = /* @__PURE__ */ new WeakSet<object>();

export function usedUp(name: string, reason: string): Defect {
  const cure = 'Give pull or deferred a function that makes a new one';
  return new Defect(new TypeError(`The source ${reason}, and cannot be read again. ${cure}`), name);
}

/** One reading of a stream or an iterator. */
export class Reading {
  private isResuming: boolean;

  constructor(
    private readonly name: string,
    private readonly source: object,
  ) {
    this.isResuming = spent.has(source);
  }

  /** The source has failed, or was closed. */
  spend(): void {
    spent.add(this.source);
  }

  /** A hand-written iterator may rewind or go on, which shows only when it gives a value. */
  gotValue(): void {
    if (!this.isResuming) return;
    this.isResuming = false;
    spent.delete(this.source);
  }

  /** Throws the Defect if the source is spent, by an earlier reading or by one beside this. */
  check(): void {
    if (spent.has(this.source)) throw usedUp(this.name, 'has failed or was closed by a cancel');
  }
}
