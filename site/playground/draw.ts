// Runs the reader's code in virtual time, and draws the streams that it exports.
import * as rxjs from 'rxjs';
import * as main from 'rxjs-combine';
import * as typed from 'rxjs-combine/rxjs';
import { drawMarbles, runMarblesAsync } from 'rxjs-combine/testing';
import type { AsyncMarbleHelpers, Recording } from 'rxjs-combine/testing';
import { transform } from 'sucrase';

export interface Picture {
  readonly svg: string;
  /** The same as text diagrams. */
  readonly text: string;
}

/** A Defect gives both a picture and a message. */
export interface Outcome {
  readonly picture?: Picture;
  readonly message?: string;
}

type Rows = Record<string, Recording<unknown>>;

const MODULES: Readonly<Record<string, object>> = { 'rxjs-combine/rxjs': typed, 'rxjs-combine': main, rxjs };
/** The name of the reader's code in a stack trace. */
const FILE = 'your-code.js';
/** A larger picture would be unreadable, and would hold up the page. */
const MAX_SVG_LENGTH = 200_000;

function load(specifier: string): object {
  if (!Object.hasOwn(MODULES, specifier))
    throw new Error(`'${specifier}' is not available here. Import from ${Object.keys(MODULES).join(', ')}.`);
  return new Proxy(MODULES[specifier], {
    get(module, name) {
      if (name in module || name === '__esModule') return Reflect.get(module, name);
      throw new Error(`'${specifier}' has no export named ${String(name)}.${whereIs(String(name))}`);
    },
  });
}

function whereIs(name: string): string {
  const specifier = Object.keys(MODULES).find((key) => Object.hasOwn(MODULES[key], name));
  return specifier ? ` Import it from '${specifier}'.` : '';
}

/** Runs the code as a module, and returns its exports. Every line keeps its number. */
function evaluate(code: string, { hot, cold }: AsyncMarbleHelpers): Record<string, unknown> {
  const script = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  const exports = {};
  const wrapped = `(hot, cold) => (require, exports) => {${script}\n}\n//# sourceURL=${FILE}`;
  (0, eval)(wrapped)(hot, cold)(load, exports);
  return exports;
}

function explain(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `The code threw ${String(thrown)}.`;
  // Sucrase ends the message of a syntax error with its line and column.
  const [, text = thrown.message, position] = /^(.*) \((\d+):\d+\)$/.exec(thrown.message) ?? [];
  const line = position ?? thrown.stack?.split(`${FILE}:`)[1]?.match(/^\d+/)?.[0];
  const missing = /^(\w+) is not defined$/.exec(text)?.[1];
  const kind = thrown.name === 'Error' ? '' : `${thrown.name}: `;
  return `${line ? `Line ${line}: ` : ''}${kind}${text}${missing ? `.${whereIs(missing)}` : ''}`;
}

function pictureOf(rows: Rows): Outcome {
  const svg = drawMarbles(rows);
  if (svg.length > MAX_SVG_LENGTH) return { message: 'There are too many values to draw. Add a take(20).' };
  const text = Object.entries(rows).map(([name, recording]) => `${name}\n${String(recording)}`);
  return { picture: { svg, text: text.join('\n\n') } };
}

export async function draw(code: string): Promise<Outcome> {
  const rows: Rows = {};
  try {
    await runMarblesAsync(async (helpers) => {
      for (const [name, stream] of Object.entries(evaluate(code, helpers))) {
        if (!rxjs.isObservable(stream)) throw new Error(`${name} is exported, but it is not a stream.`);
        rows[name] = helpers.observe(stream);
      }
      if (Object.keys(rows).length === 0)
        throw new Error(
          "There is nothing to draw. Export a stream, as in: export const keys = hot('-a-b-|');",
        );
      await helpers.flush();
    });
    return pictureOf(rows);
  } catch (thrown) {
    // A Defect fails a marble test, but here it is something to look at.
    for (const [name, { events }] of Object.entries(rows)) {
      const last = events.at(-1);
      if (last?.kind !== 'defect') continue;
      const message = `${name} ends in a Defect, because a callback threw.\n${explain(last.defect.cause)}`;
      return { ...pictureOf(rows), message };
    }
    return { message: explain(thrown) };
  }
}
