import type { Observable } from 'rxjs';
import { isDefect } from '../core/defect';
import type { MarbleEvent } from './types';

export type Event = MarbleEvent<unknown, unknown>;

/** The event for what arrives on the error channel. */
export function endingOf(frame: number, error: unknown): Event {
  return isDefect(error) ? { frame, kind: 'defect', defect: error } : { frame, kind: 'error', error };
}

export function payloadOf(event: Event): unknown {
  switch (event.kind) {
    case 'next':
      return event.value;
    case 'error':
      return event.error;
    case 'defect':
      return event.defect;
    case 'complete':
      return undefined;
  }
}

export const isOnErrorChannel = ({ kind }: Event): boolean => kind === 'error' || kind === 'defect';

/** Stands for a stream inside a value when values are compared or shown. Its frames count from that of the value. */
export class Timeline {
  constructor(
    readonly stream: Observable<unknown>,
    readonly events: readonly Event[],
  ) {}

  /** The key of a group. */
  get key(): unknown {
    return (this.stream as { key?: unknown }).key;
  }
}
