// Remembers each answer, and repeats the questions of a cycle until their answers stop changing.
import { isSame, unique } from './things';
import type { Value } from './things';

/** A cycle that has not settled by then keeps the answers that it has. */
const MAX_ROUNDS = 6;
/** A longer chain of questions is answered from its far end, so that the stack cannot overflow. */
const MAX_DEPTH = 150;

interface Cell {
  compute: () => Value;
  value: Value;
  /** A `guessed` value rests on a question that is still `open`. A `waiting` one is held up by a chain that is too long. */
  state: 'stale' | 'open' | 'guessed' | 'waiting' | 'settled';
  /** The depth of the outermost open question that its value rests on. */
  restsOn: number;
}

/** Takes the place of a question that has been answered, whose closure would hold on to much. */
const settled = (): Value => [];

class TooDeep {
  constructor(readonly cell: Cell) {}
}

export class Solver {
  private readonly cells = new Map<unknown, Map<object, Cell>>();
  private readonly open: Cell[] = [];
  private readonly guessed: Cell[] = [];
  private changes = 0;

  constructor(
    /** The answer where a cycle is too long to be followed all the way round. */
    private readonly blind: Value,
    /** Keeps an answer small. */
    private readonly widened: (value: Value) => Value,
  ) {}

  /** A question is a `subject` within a `topic`. */
  solve(topic: unknown, subject: object, compute: () => Value): Value {
    let cells = this.cells.get(topic);
    if (!cells) this.cells.set(topic, (cells = new Map()));
    let cell = cells.get(subject);
    if (!cell) cells.set(subject, (cell = { compute, value: [], state: 'stale', restsOn: Infinity }));
    const asker = this.open.at(-1);
    if (cell.state === 'stale') {
      if (!asker) this.workOff(cell);
      else if (this.open.length < MAX_DEPTH) this.answer(cell);
      else throw new TooDeep(cell);
    }
    if (asker && (cell.state === 'open' || cell.state === 'guessed'))
      asker.restsOn = Math.min(asker.restsOn, cell.restsOn, this.positionOf(cell));
    return cell.state === 'waiting' ? this.blind : cell.value;
  }

  private positionOf(cell: Cell): number {
    return cell.state === 'open' ? this.open.lastIndexOf(cell) : Infinity;
  }

  /** A chain that gets too long waits, while its far end is answered on an empty stack. */
  private workOff(first: Cell): void {
    const backlog = [[first]];
    for (let chain; (chain = backlog.pop());) {
      for (const cell of chain) cell.state = 'stale';
      try {
        this.answer(chain[0]);
      } catch (thrown) {
        const unfinished = this.open.splice(0);
        for (const cell of this.guessed.splice(0)) cell.state = 'stale';
        for (const cell of unfinished) cell.state = thrown instanceof TooDeep ? 'waiting' : 'stale';
        if (!(thrown instanceof TooDeep)) throw thrown;
        backlog.push(unfinished, [thrown.cell]);
      }
    }
  }

  private answer(cell: Cell): void {
    const depth = this.open.push(cell) - 1;
    const firstGuess = this.guessed.length;
    cell.state = 'open';
    for (let round = 1; ; round++) {
      const changesBefore = this.changes;
      cell.restsOn = Infinity;
      const value = this.widened(unique(cell.compute()));
      if (!isSame(value, cell.value)) this.changes++;
      cell.value = value;
      if (cell.restsOn !== depth || this.changes === changesBefore || round === MAX_ROUNDS) break;
      for (const guess of this.guessed.splice(firstGuess)) guess.state = 'stale';
    }
    this.open.pop();
    if (cell.restsOn < depth) {
      cell.state = 'guessed';
      this.guessed.push(cell);
    } else {
      for (const done of [cell, ...this.guessed.splice(firstGuess)]) {
        done.state = 'settled';
        done.compute = settled;
      }
    }
  }
}
