// Draws every scenario into marbles/svg. With --check, fails if a picture is stale or missing.
import { drawMarbles } from 'rxjs-combine/testing';
import { scenarios as ofExports } from '..';
import { syncFiles } from '../../scripts/generated.cjs';
import readme from '../scenarios/readme';
import type { Scenarios } from '../scenario';
import { readLabels } from './labels';
import type { Labels } from './labels';
import { trace } from './trace';
import type { Trace } from './trace';

const scenarios: Scenarios = { ...ofExports, ...readme };

/** A row for each subscription, labelled with the publisher's name and its failure type. */
function rowsOf({ recordings }: Trace, name: string, failure: string) {
  return recordings.map(
    (recording, i) =>
      [`${name}${recordings.length > 1 ? ` #${i + 1}` : ''}\nFailure: ${failure}`, recording] as const,
  );
}

function draw(name: string, labels: Labels): string {
  const { inputs, outputs } = trace(scenarios[name]);
  const above = inputs.flatMap((input, i) => rowsOf(input, labels.inputs[i].name, labels.inputs[i].failure));
  const below = outputs.flatMap((output, i) =>
    rowsOf(output, outputs.length > 1 ? `subscriber ${i + 1}` : 'result', labels.outputFailures[i]),
  );
  const rows = Object.fromEntries([...above, ...below]);
  if (Object.keys(rows).length < above.length + below.length)
    throw new Error(`Two rows of ${name} have one label`);
  return drawMarbles(rows, {
    captions: { [below[0][0]]: labels.operation },
    format(value) {
      const { response }: { response?: Response } = Object(value);
      if (response && !(value instanceof Error)) return `HTTP ${response.status}`;
      return labels.inputs[inputs.findIndex(({ publisher }) => publisher === value)]?.name;
    },
  });
}

const labels = readLabels();
const files = Object.keys(scenarios).map((name) => [`marbles/svg/${name}.svg`, draw(name, labels[name])]);
syncFiles(Object.fromEntries(files), 'marbles/svg', 'npm run marbles');
