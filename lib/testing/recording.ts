import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { writeDiagram } from './messages/legend';
import type { Recorder } from './recorder';
import type { Event } from './timeline';
import type { Recording } from './types';

const recorders = /* @__PURE__ */ new WeakMap<object, Recorder>();

/** The events of a recording, with a Timeline for each inner stream if it came from `observe`. */
export function timelineOf(recording: Pick<Recording<unknown>, 'events'>): readonly Event[] {
  const { events } = recording;
  return recorders.get(recording)?.events ?? events;
}

function completionOf(last: Event | undefined): Result<void> | undefined {
  if (last?.kind === 'defect') throw last.defect;
  return last?.kind === 'complete' ? success() : last?.kind === 'error' ? failure(last.error) : undefined;
}

/** What the user sees of a recorder. `onRead` is called whenever the test looks at it. */
export function recordingOf(recorder: Recorder, onRead: () => void): Recording<unknown> {
  const events: Event[] = [];
  const values: unknown[] = [];
  recorder.onEvent = (event) => {
    events.push(event);
    if (event.kind === 'next') values.push(event.value);
  };
  const read = <T>(part: T): T => (onRead(), part);
  // The data are the only enumerable properties, so that a runner's deep equality compares two recordings by them.
  const recording = {
    get values() {
      return read(values);
    },
    get events() {
      return read(events);
    },
    get completion() {
      return completionOf(read(events).at(-1));
    },
    get subscription() {
      return read(recorder.subscription);
    },
  };
  const asText = { value: () => writeDiagram(read(recorder.events)) };
  recorders.set(recording, recorder);
  // The runners' snapshots call `toJSON`.
  return Object.defineProperties(recording, { toString: asText, toJSON: asText });
}
