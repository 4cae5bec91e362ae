import { hasMethod } from '../../core/checks';
import { borrow } from './borrow';
import type { Emitter } from './borrow';
import { destroy, hearErrors, isNodeStream, isTwoWay } from './nodeStream';
import type { NodeStream } from './nodeStream';
import { DONE } from './reader';
import type { Adapter, Ownership, Reader } from './reader';
import { usedUp } from './reading';

interface Readline extends Emitter, AsyncIterable<unknown> {
  readonly input: NodeStream;
  readonly output?: unknown;
  readonly closed?: boolean;
  emit(event: 'error', error: unknown): unknown;
  close(): void;
}

/** An interface with an output, such as a terminal's, is the program's way to ask questions. */
const staysOpen = (lines: Readline, ownership: Ownership): boolean =>
  ownership === 'borrowed' && !!lines.output;

/** The error of an input that has closed before its end, of which readline itself says nothing. */
const cutShort = (input: NodeStream): unknown =>
  input.errored ?? Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });

/** How to read each interface that has been handed over for good. */
const reads = /* @__PURE__ */ new WeakMap<Readline, Reader['read']>();

/** Readline flows from the moment that it is made. Its iterator keeps the lines, and pauses it when there are many. */
function hold(lines: Readline, ownership: Ownership): void {
  if (staysOpen(lines, ownership) || reads.has(lines)) return;
  const { input, closed } = lines;
  const iterator = lines[Symbol.asyncIterator]();
  const onClose = (): void => {
    if (!lines.closed && !input.readableEnded) lines.emit('error', cutShort(input));
  };
  // Once the interface is closed, it no longer hears the errors of its input.
  hearErrors(input);
  hearErrors(lines);
  input.on('close', onClose);
  lines.on('close', () => input.off('close', onClose));

  // For an end that it has missed, the iterator would wait for ever. Any lines that it does have win this race.
  const missedEnd = async (): Promise<never> => {
    throw !input.errored && (closed || input.readableEnded) ? usedUp('readline') : cutShort(input);
  };
  const hasEnded = closed || input.destroyed || input.readableEnded;
  reads.set(lines, () => (hasEnded ? Promise.race([iterator.next(), missedEnd()]) : iterator.next()));
}

/** A line in a linked list, along which each reader moves at its own pace. */
interface Line {
  readonly value?: unknown;
  next?: Line;
}

/** The lines of an interface that stays open. They arrive several at a time, and those that nobody took are kept. */
interface Backlog {
  readers: number;
  /** The latest line that any reader has taken. A new reader starts after it. */
  taken: Line;
  readonly append: (value: unknown) => void;
}

const backlogs = /* @__PURE__ */ new WeakMap<Readline, Backlog>();

function newBacklog(): Backlog {
  let newest: Line = {};
  return { readers: 0, taken: newest, append: (value) => (newest = newest.next = { value }) };
}

/** Listens only while someone reads, and leaves the interface as it found it. Every reader gets every line. */
function borrowLines(lines: Readline): Reader {
  const { input } = lines;
  const backlog = backlogs.get(lines) ?? newBacklog();
  let line = backlog.taken;
  backlogs.set(lines, backlog);
  if (!backlog.readers++) lines.on('line', backlog.append);
  return borrow(
    lines,
    [
      [lines, 'line'],
      [lines, 'close'],
      [input, 'close'],
    ],
    () => {
      if (line.next) {
        if (backlog.taken === line) backlog.taken = line.next;
        return (line = line.next) as IteratorResult<unknown>;
      }
      if (lines.closed) return DONE;
      if (input.destroyed && !input.readableEnded) throw cutShort(input);
    },
    () => --backlog.readers || lines.off('line', backlog.append),
  );
}

export const readline: Adapter<Readline> = {
  matches: (source) => hasMethod(source, 'question') && isNodeStream((source as Readline).input),
  hold,
  open(lines, ownership) {
    if (staysOpen(lines, ownership)) return borrowLines(lines);
    const keepsInput = lines.output || (ownership === 'borrowed' && isTwoWay(lines.input));
    return {
      source: keepsInput ? lines : lines.input,
      read: reads.get(lines) as Reader['read'],
      close() {
        lines.close();
        if (!keepsInput) destroy(lines.input);
      },
    };
  },
};
