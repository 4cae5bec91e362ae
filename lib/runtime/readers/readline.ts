import { noop } from 'rxjs';
import { hasMethod } from '../../core/checks';
import { Queue } from '../queue';
import { usedUp } from '../spent';
import { destroy, hearErrors, isNodeStream, isTwoWay } from './nodeStream';
import type { Emitter, NodeStream } from './nodeStream';
import { DONE } from './reader';
import type { Adapter, Ownership, Reader } from './reader';

interface Readline extends Emitter, AsyncIterable<unknown> {
  readonly input: NodeStream;
  readonly output?: unknown;
  readonly closed?: boolean;
  emit(event: 'error', error: unknown): unknown;
  close(): void;
}

/** One with an output, such as a terminal's, is the program's way to ask questions. */
const staysOpen = (lines: Readline, ownership: Ownership): boolean =>
  ownership === 'borrowed' && !!lines.output;

type Read = Reader['read'];

const held = /* @__PURE__ */ new WeakMap<Readline, { read: Read; stop(): unknown }>();

/** Stands for the error of an input that closed before its end, of which readline says nothing. */
const cutShort = (input: NodeStream): unknown =>
  input.errored ?? Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });

/** Readline flows from the moment that it is made. Its iterator keeps the lines, and pauses it when there are many. */
function hold(lines: Readline): { read: Read; stop(): unknown } {
  const { input } = lines;
  const iterator = lines[Symbol.asyncIterator]();
  const onClose = (): void => {
    if (!lines.closed && !input.readableEnded) lines.emit('error', cutShort(input));
  };
  input.on('close', onClose);
  lines.on('close', () => input.off('close', onClose));

  // For an end that it has missed, the iterator would wait for ever. What it does have comes first in this race.
  const wasClosed = lines.closed;
  const missedEnd = async (): Promise<IteratorResult<unknown>> => {
    if (input.errored) throw input.errored;
    if (wasClosed || input.readableEnded) throw usedUp('readline', 'had closed before it was handed over');
    throw cutShort(input);
  };
  const hasEnded = wasClosed || input.destroyed || input.readableEnded;
  return {
    read: hasEnded ? () => Promise.race([iterator.next(), missedEnd()]) : () => iterator.next(),
    stop: () => iterator.return?.(),
  };
}

function holding(lines: Readline): ReturnType<typeof hold> {
  const known = held.get(lines) ?? hold(lines);
  held.set(lines, known);
  return known;
}

/** Lines that came in one piece with the last that was wanted. They are for the next reader. */
const leftOver = /* @__PURE__ */ new WeakMap<Readline, Queue<unknown>>();

/** Listens only while it reads, and leaves the interface as it found it. */
function borrow(lines: Readline): Reader {
  const queue = leftOver.get(lines) ?? new Queue();
  leftOver.set(lines, queue);
  let state: 'reading' | 'released' | { error: unknown } = 'reading';
  let wake = noop;
  const listeners = Object.entries({
    line(line: unknown) {
      queue.push(line);
      wake();
    },
    error(error: unknown) {
      state = { error };
      wake();
    },
    close: () => wake(),
  });
  const release = (): void => {
    state = 'released';
    for (const [event, listener] of listeners) lines.off(event, listener);
    wake();
  };
  for (const [event, listener] of listeners) lines.on(event, listener);
  return {
    async read() {
      while (state !== 'released') {
        if (queue.size) return { done: false, value: queue.shift() };
        if (state !== 'reading') throw state.error;
        if (lines.closed) break;
        await new Promise<void>((resolve) => (wake = resolve));
      }
      return DONE;
    },
    cancel: release,
    release,
  };
}

export const readline: Adapter<Readline> = {
  matches: (source) => hasMethod(source, 'question') && isNodeStream((source as Readline).input),
  hold(lines, ownership) {
    if (staysOpen(lines, ownership)) return;
    // Once the interface is closed, it no longer hears the errors of its input.
    hearErrors(lines.input);
    hearErrors(lines);
    holding(lines);
  },
  open(lines, ownership) {
    if (staysOpen(lines, ownership)) return borrow(lines);
    const { read, stop } = holding(lines);
    const keepsInput = lines.output || (ownership === 'borrowed' && isTwoWay(lines.input));
    return {
      read,
      cancel() {
        lines.close();
        if (!keepsInput) destroy(lines.input);
        return stop();
      },
      spends: keepsInput ? lines : lines.input,
    };
  },
};
