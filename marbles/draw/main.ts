// Draws every scenario into marbles/svg. With --check, fails if a picture is stale or missing.
import { inspect } from 'node:util';
import { isDefect } from 'rxjs-combine';
import { scenarios as ofExports } from '..';
import { syncFiles } from '../../scripts/generated.cjs';
import readme from '../scenarios/readme';
import type { Scenarios } from '../scenario';
import { readLabels } from './labels';
import { drawSvg } from './svg';
import type { Mark, Row } from './svg';
import { trace } from './trace';
import type { Trace, TraceEvent } from './trace';

const scenarios: Scenarios = { ...ofExports, ...readme };

const KINDS = {
  subscribe: 'subscribe',
  next: 'value',
  error: 'failure',
  complete: 'finish',
  unsubscribe: 'cancel',
} as const;

function short(value: unknown): string {
  if (value instanceof Error) return value.name;
  if (typeof value === 'string') return /^[a-z]$/.test(value) ? value : `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(short).join(', ')}]`;
  const fields: { ok?: boolean; value?: unknown; error?: unknown; response?: Response } = Object(value);
  if (fields.response) return `HTTP ${fields.response.status}`;
  if (fields.ok !== undefined)
    return fields.ok ? `success(${short(fields.value)})` : `failure(${short(fields.error)})`;
  return inspect(value);
}

function draw(name: string, labels: ReturnType<typeof readLabels>[string]): string {
  const { inputs, outputs } = trace(scenarios[name]);
  const markOf = ({ frame, kind, payload }: TraceEvent): Mark => ({
    frame,
    kind: isDefect(payload) ? 'defect' : KINDS[kind],
    label:
      labels.inputs[inputs.findIndex(({ publisher }) => publisher === payload)]?.name ??
      (payload === undefined ? '' : short(payload)),
  });
  const rowsOf = ({ subscriptions }: Trace, rowName: string, failure: string): Row[] =>
    subscriptions.map((events, i) => ({
      name: subscriptions.length > 1 ? `${rowName} #${i + 1}` : rowName,
      failure,
      marks: events.map(markOf),
    }));
  return drawSvg(
    inputs.flatMap((input, i) => rowsOf(input, labels.inputs[i].name, labels.inputs[i].failure)),
    labels.operation,
    outputs.flatMap((output, i) =>
      rowsOf(output, outputs.length > 1 ? `subscriber ${i + 1}` : 'result', labels.outputFailures[i]),
    ),
  );
}

const labels = readLabels();
const files = Object.keys(scenarios).map((name) => [`marbles/svg/${name}.svg`, draw(name, labels[name])]);
syncFiles(Object.fromEntries(files), 'marbles/svg', 'npm run marbles');
