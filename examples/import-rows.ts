// Imports a large NDJSON file, eight saves at a time. Only as much of the file is read as the saves can take, so
// the memory stays the same whatever its size. Run it with the number of rows: tsx examples/import-rows.ts 1000000
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import {
  backoff,
  decode,
  firstResult,
  flatMap,
  fromPromise,
  handleEvents,
  just,
  last,
  mapError,
  pull,
  retry,
  scan,
  toResult,
} from 'rxjs-combine';
import type { Publisher, Result } from 'rxjs-combine';
import { z } from 'zod';

const Row = z.object({ id: z.number(), email: z.string().includes('@') });
type Row = z.infer<typeof Row>;

interface BadRow {
  readonly kind: 'invalid' | 'unsaved';
  readonly line: number;
  readonly reason: string;
}

/** A database that is busy the first time it meets every thousandth row. */
const refused = new Set<number>();
async function insert({ id }: Row): Promise<void> {
  await setImmediate();
  if (id % 1000 === 0 && !refused.delete(id)) {
    refused.add(id);
    throw new Error('The database is busy');
  }
}

/** Handling the failure of a row here keeps the import going. */
function importRow(text: string, line: number): Publisher<Result<void, BadRow>, never> {
  return just(text).pipe(
    decode(Row),
    mapError(({ message }): BadRow => ({ kind: 'invalid', line, reason: message })),
    flatMap((row) =>
      fromPromise(
        () => insert(row),
        (error): BadRow => ({ kind: 'unsaved', line, reason: String(error) }),
      ).pipe(retry(3, { delay: backoff({ initial: 1 }) })),
    ),
    toResult(),
  );
}

export function importFile(
  path: string,
): Publisher<{ saved: number; bad: number }, { readonly kind: 'unreadable'; readonly cause: unknown }> {
  const lines = pull(
    () => createInterface({ input: createReadStream(path), crlfDelay: Infinity }),
    (cause) => ({ kind: 'unreadable', cause }),
  );
  return lines.pipe(
    scan(({ line }, text) => ({ line: line + 1, text }), { line: 0, text: '' }),
    flatMap(({ text, line }) => importRow(text, line), { maxPublishers: 8 }),
    handleEvents({
      next(result) {
        if (!result.ok)
          console.log(`Line ${result.error.line} is ${result.error.kind}: ${result.error.reason}`);
      },
    }),
    scan(({ saved, bad }, { ok }) => (ok ? { saved: saved + 1, bad } : { saved, bad: bad + 1 }), {
      saved: 0,
      bad: 0,
    }),
  );
}

function* generatedRows(count: number): Iterable<string> {
  for (let id = 1; id <= count; id++) {
    if (id === 7) yield '{"id":7,"email":\n';
    else yield `${JSON.stringify({ id, email: id === 4242 ? 'nobody' : `user${id}@example.com` })}\n`;
  }
}

async function main(count: number): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'import-rows-'));
  const path = join(folder, 'rows.ndjson');
  try {
    await pipeline(generatedRows(count), createWriteStream(path));
    const progress = handleEvents({
      next({ saved, bad }: { saved: number; bad: number }) {
        const done = saved + bad;
        if (done % 5000 === 0)
          process.stderr.write(`${done} of ${count} rows${process.stderr.isTTY ? '\r' : '\n'}`);
      },
    });
    const totals = await firstResult(importFile(path).pipe(progress, last()));
    console.log(
      totals.ok ? `Saved ${totals.value.saved} rows, and left out ${totals.value.bad}` : totals.error,
    );
  } finally {
    await rm(folder, { recursive: true });
  }
}

if (require.main === module) void main(Number(process.argv[2] ?? 100_000));
