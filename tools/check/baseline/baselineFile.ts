// The format of rxjs-combine-baseline.json. Users store this file, so every later release must read version 1.
import { JsonFile } from '../configuration/jsonFile';
import type { JsonValue } from '../configuration/jsonFile';
import { appendTo } from '../../project/collections';
import type { CodeIdentity } from './identity';

export const BASELINE_FILE = 'rxjs-combine-baseline.json';
const VERSION = 1;

export interface BaselineEntry extends CodeIdentity {
  /** Relative to the baseline's folder, with forward slashes. */
  readonly file: string;
  readonly rule: string;
  /** What the user has written above the entry, inside it or after it on the same line. */
  readonly comments: readonly string[];
}

export interface Baseline {
  /** The comments that belong to no entry. */
  readonly comments: readonly string[];
  readonly entries: readonly BaselineEntry[];
}

/** The fields of an entry, in the order in which they are written and sorted by. */
const FIELDS = ['file', 'rule', 'in', 'code', 'hash'] as const;

/** macOS may spell an accented letter as two characters where other systems use one. */
export const portablePath = (path: string): string => path.replaceAll('\\', '/').normalize('NFC');

function checkVersion(root: JsonValue): void {
  const version =
    root.entries().get('version') ?? root.refuse('"version" is missing, so this is not a baseline.');
  const { value } = version.node;
  if (typeof value === 'number' && value > VERSION)
    version.refuse(`This release reads version ${VERSION}, not ${value}. Update rxjs-combine.`);
  if (value !== VERSION) version.refuse(`"version" must be the number ${VERSION}.`);
}

function readEntry(item: JsonValue, comments: readonly string[]): BaselineEntry {
  const fields = item.fields(FIELDS);
  const [file, rule, scope, code, hash] = FIELDS.map((name) =>
    (fields[name] ?? item.refuse(`This entry has no "${name}".`)).string(),
  );
  return { file: portablePath(file), rule, in: scope, code, hash, comments };
}

/** Throws a `SettingsError` if the file is broken. */
export function readBaseline(path: string): Baseline {
  const file = new JsonFile(path);
  checkVersion(file.root);
  const list = file.root.fields(['version', 'errors']).errors ?? file.root.refuse('"errors" is missing.');
  const items = list.items();
  const comments = new Map<JsonValue | undefined, string[]>();
  const lastLineOf = ({ node }: JsonValue): number => file.lineAt(node.offset + node.length);
  // Both lists are in the order of the file. A comment belongs to the first entry that ends on its line or later.
  let next = 0;
  for (const { offset, text } of file.comments) {
    while (next < items.length && lastLineOf(items[next]) < file.lineAt(offset)) next++;
    appendTo(comments, offset < list.node.offset ? undefined : items[next], text);
  }
  return {
    comments: comments.get(undefined) ?? [],
    entries: items.map((item) => readEntry(item, comments.get(item) ?? [])),
  };
}

/** Compares by character codes, since the order of `localeCompare` differs between machines. */
function byFields(a: BaselineEntry, b: BaselineEntry): number {
  const field = FIELDS.find((name) => a[name] !== b[name]);
  return field ? (a[field] < b[field] ? -1 : 1) : 0;
}

function printEntry(entry: BaselineEntry): string {
  const json = JSON.stringify(entry, [...FIELDS], 2).split('\n');
  return [...entry.comments, ...json].map((line) => `    ${line}`).join('\n');
}

export function printBaseline({ comments, entries }: Baseline): string {
  const list = [...entries].sort(byFields).map(printEntry).join(',\n');
  const errors = list ? `[\n${list}\n  ]` : '[]';
  return [...comments, '{', `  "version": ${VERSION},`, `  "errors": ${errors}`, '}', ''].join('\n');
}
