/** One call of `oneOf`, and which of its options the run took. */
export interface Choice {
  readonly options: readonly unknown[];
  readonly index: number;
  readonly frame: number;
}

/** A combination: that of an earlier run up to the call at `position`, then option `index`, then first options. */
interface Departure {
  readonly earlier: readonly Choice[];
  readonly position: number;
  readonly index: number;
}

export const DEFAULT_MAX_RUNS = 10_000;

/**
 * How many choices a run may make on average. Under an endless `retry`, each run is one attempt longer than the last,
 * and it would take minutes to get to `maxRuns` of them.
 */
const CHOICES_PER_RUN = 25;

/** Objects and functions are made anew in each run, so only their type can be compared. */
function sameOption(a: unknown, b: unknown): boolean {
  return Object(a) === a ? typeof a === typeof b : Object.is(a, b);
}

/**
 * The combinations of a test's choices. Which choices there are depends on those before, so each run uncovers more:
 * one for each other option of each call after its last departure. Taken in that order, every combination comes once,
 * and those with the fewest departures from the first options come first.
 */
export class Combinations {
  /** How many runs have started. */
  runs = 0;
  /** Those of the current run. */
  choices: Choice[] = [];
  private readonly departures: Departure[] = [{ earlier: [], position: -1, index: 0 }];
  private choicesMade = 0;
  private strayedAt: number | undefined;

  constructor(
    private readonly name: string,
    private readonly maxRuns: number,
  ) {}

  /** Moves on to the next combination, and says whether there is one. */
  next(): boolean {
    if (this.runs > 0) this.addDepartures();
    if (this.runs === this.departures.length) return false;
    this.runs++;
    this.choices = [];
    return true;
  }

  choose<T>(options: readonly T[], frame: number): T {
    if (options.length === 1) return options[0];
    const { earlier, position, index: departure } = this.departures[this.runs - 1];
    const call = this.choices.length;
    let index = 0;
    if (call <= position) {
      const before = earlier[call];
      const isSame =
        before.frame === frame &&
        before.options.length === options.length &&
        before.options.every((option, i) => sameOption(option, options[i]));
      if (isSame) index = call < position ? before.index : departure;
      else this.strayedAt ??= call;
    }
    this.choices.push({ options, index, frame });
    return options[index];
  }

  /** Throws unless the run repeated the calls of the earlier one that it started from. */
  checkRepeated(): void {
    const isShort = this.choices.length <= this.departures[this.runs - 1].position;
    const call = this.strayedAt ?? (isShort ? this.choices.length : undefined);
    if (call === undefined) return;
    throw new Error(
      `oneOf: the test is not deterministic. It made different calls after the same choices: in run ${this.runs}, ` +
        `call ${call + 1} of oneOf ${this.strayedAt === undefined ? 'was missing' : 'had other options or came at another frame'}. ` +
        'Make all state inside the test, and use no random numbers and no real time',
    );
  }

  private addDepartures(): void {
    const { choices, departures, maxRuns, name } = this;
    for (let position = departures[this.runs - 1].position + 1; position < choices.length; position++) {
      for (let index = 1; index < choices[position].options.length; index++) {
        if (departures.push({ earlier: choices, position, index }) > maxRuns) {
          throw new Error(
            `${name}: the test has more than ${maxRuns} combinations, so it was not run for all of them. ` +
              'Give oneOf fewer choices, or raise the option maxRuns',
          );
        }
      }
    }
    this.choicesMade += choices.length;
    const maxChoices = CHOICES_PER_RUN * Math.max(maxRuns, DEFAULT_MAX_RUNS);
    if (this.choicesMade > maxChoices && this.runs < departures.length) {
      throw new Error(
        `${name}: the test has too many combinations. After ${this.runs} runs and ${maxChoices} calls of oneOf, there are still more. ` +
          'Limit a stream that subscribes again without end, as an endless retry does, or raise the option maxRuns',
      );
    }
  }
}
