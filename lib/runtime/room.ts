// What an operator says about demand. A need is a number of values, counted in those that the operator receives:
// "is there room for three more?". Room is negative while values queue, so a need of 0 or less asks only that the
// queue be no longer than that. The waiting is done in gate.ts, which a program without `pull` or `paginate` lacks.

/** The operator cannot meet the need, whatever room its subscriber has. */
export const NO = Infinity;
/** The operator meets the need, whatever room its subscriber has. */
export const YES = -Infinity;

/** Turns a need at an operator into a need at its subscriber, or into NO or YES. It changes nothing. */
export type PassOn = (need: number) => number;

export interface Room {
  readonly passOn: PassOn;
  /** Only a Limit changes. Any other room gives the last word, and always the same. */
  readonly eased?: () => void;
}

/** For an operator that takes values as fast as they come, whatever its own subscriber does. */
export const always: Room = { passOn: () => YES };

/** For one that takes the first value and cancels the rest. */
export const once: Room = { passOn: (need) => (need > 1 ? NO : YES) };

/** The room of one subscription to an operator that holds or counts values. */
export class Limit implements Room {
  /** Where sources wait for it, once one has asked. */
  gate: { open(): void } | undefined;

  constructor(readonly passOn: PassOn) {}

  /** The operator must call this whenever `passOn` may have come to ask for less. */
  eased(): void {
    this.gate?.open();
  }
}
