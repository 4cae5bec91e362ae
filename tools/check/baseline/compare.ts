// Pairs the errors of a run with the entries of a baseline.
import { relative } from 'node:path';
import ts from 'typescript';
import { groupBy, memoize } from '../../project/collections';
import type { Finding } from '../findings';
import { portablePath } from './baselineFile';
import type { BaselineEntry } from './baselineFile';
import { identityAt } from './identity';

interface Comparison {
  /** The errors that the baseline has, each with its entry. */
  readonly known: ReadonlyMap<Finding, BaselineEntry>;
  /** The other errors, each with the entry that would stand for it. */
  readonly added: ReadonlyMap<Finding, BaselineEntry>;
  /** The entries that no error has matched. */
  readonly unmatched: readonly BaselineEntry[];
}

type TextOf = (file: string) => string;

function entriesFor(errors: readonly Finding[], folder: string, textOf: TextOf): Map<Finding, BaselineEntry> {
  const parse = memoize((path: string) =>
    ts.createSourceFile(path, textOf(path), ts.ScriptTarget.Latest, true),
  );
  const entryFor = ({ rule, place }: Finding): BaselineEntry => {
    const file = portablePath(relative(folder, place.file));
    return { file, rule, ...identityAt(parse(place.file), place), comments: [] };
  };
  return new Map(errors.map((finding) => [finding, entryFor(finding)]));
}

/** An editor may have spelt the accents in the source or in the baseline in another way, which looks the same. */
const outlineKey = (entry: BaselineEntry): string =>
  JSON.stringify([entry.file, entry.rule, entry.in, entry.code]).normalize('NFC');
const exactKey = (entry: BaselineEntry): string => outlineKey(entry) + entry.hash;

/** Each entry excuses one error, so a copy of an old error is a new one. `folder` is that of the baseline. */
export function compareWithBaseline(
  errors: readonly Finding[],
  entries: readonly BaselineEntry[],
  folder: string,
  textOf: TextOf = (file) => ts.sys.readFile(file) ?? '',
): Comparison {
  const added = entriesFor(errors, folder, textOf);
  const known = new Map<Finding, BaselineEntry>();
  const unmatched = new Set(entries);
  // Errors whose code has not changed are paired first, so that a similar new error cannot take their entries.
  for (const keyOf of [exactKey, outlineKey]) {
    const waiting = groupBy(unmatched, keyOf);
    for (const [finding, current] of added) {
      const entry = waiting.get(keyOf(current))?.shift();
      if (!entry) continue;
      known.set(finding, entry);
      added.delete(finding);
      unmatched.delete(entry);
    }
  }
  return { known, added, unmatched: [...unmatched] };
}
