// Reads a JSON file that users keep in their repository, in whatever form their editor has saved it.
import { relative } from 'node:path';
import { parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import { readDecoded } from '../edits/encoding';
import { listOfChoices, nearestName } from './nearestName';

/** A file cannot be used. The message is one line, with the place and the cause. */
export class JsonFileError extends Error {
  override readonly name = 'JsonFileError';
}

export interface JsonComment {
  readonly offset: number;
  readonly text: string;
}

const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'This is not JSON. Names and strings need double quotes.',
  PropertyNameExpected: 'A name in double quotes is missing here.',
  ValueExpected: 'A value is missing here.',
  ColonExpected: 'A colon is missing here.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing here.',
  CloseBracketExpected: 'A closing ] is missing here.',
  EndOfFileExpected: 'There is more text after the end of the JSON value.',
  UnexpectedEndOfComment: 'This comment is not closed.',
  UnexpectedEndOfString: 'This string is not closed.',
  InvalidEscapeCharacter: 'This string has a backslash that is not an escape. Write / or \\\\ instead.',
};

const quoted = (name: string): string => JSON.stringify(name);

function hintFor(name: string, valid: readonly string[]): string {
  const nearest = nearestName(name, valid);
  return nearest ? `Did you mean ${quoted(nearest)}?` : `Use ${listOfChoices(valid.map(quoted))}.`;
}

export class JsonFile {
  readonly root: JsonValue;
  private readonly shownPath: string;
  private readonly text: string;

  /** Throws a `JsonFileError` if the file cannot be read or parsed. */
  constructor(readonly path: string) {
    this.shownPath = relative(process.cwd(), path).replaceAll('\\', '/');
    try {
      this.text = readDecoded(path).text;
    } catch (thrown) {
      const { code, message } = thrown as NodeJS.ErrnoException;
      throw new JsonFileError(`${this.shownPath} cannot be read (${code ?? message}).`);
    }
    const conflict = this.text.search(/^<{7}( |$)/m);
    if (conflict >= 0) this.refuse(conflict, 'A merge conflict starts here. Resolve it.');
    const errors: ParseError[] = [];
    const node = parseTree(this.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    for (const { error, offset } of errors)
      this.refuse(offset, SYNTAX_ERRORS[printParseErrorCode(error)] ?? 'This is not valid JSON.');
    this.root = new JsonValue(this, node ?? this.refuse(0, 'The file is empty.'), 'The file');
  }

  get comments(): JsonComment[] {
    const comments: JsonComment[] = [];
    const onComment = (offset: number, length: number): void =>
      void comments.push({ offset, text: this.text.slice(offset, offset + length).replace(/\r\n?/g, '\n') });
    visit(this.text, { onComment });
    return comments;
  }

  isOnOneLine(start: number, end: number): boolean {
    return !/[\r\n]/.test(this.text.slice(start, end));
  }

  /** The place of an offset, as `file:line:column`. */
  placeAt(offset: number): string {
    const lines = this.text.slice(0, offset).split(/\r\n?|\n/);
    return `${this.shownPath}:${lines.length}:${lines[lines.length - 1].length + 1}`;
  }

  refuse(offset: number, cause: string): never {
    throw new JsonFileError(`${this.placeAt(offset)}: ${cause}`);
  }
}

/** A value in a `JsonFile`. Each method returns it as one type, or throws a `JsonFileError` that points at it. */
export class JsonValue {
  /** `label` is what messages call the value, and `key` is the name that it stands under. */
  constructor(
    private readonly file: JsonFile,
    readonly node: Node,
    private readonly label: string,
    private readonly key: Node = node,
  ) {}

  get place(): string {
    return this.file.placeAt(this.key.offset);
  }

  refuse(cause: string): never {
    return this.file.refuse(this.node.offset, cause);
  }

  refuseKey(cause: string): never {
    return this.file.refuse(this.key.offset, cause);
  }

  string(): string {
    if (this.node.type !== 'string') this.refuseAsNot('a string');
    return this.node.value as string;
  }

  nonEmptyString(): string {
    return this.string() || this.refuse(`${this.label} must not be empty.`);
  }

  boolean(): boolean {
    if (this.node.type !== 'boolean') this.refuseAsNot('true or false');
    return this.node.value as boolean;
  }

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    const { value } = this.node;
    if (choices.includes(value)) return value;
    const nearest = typeof value === 'string' && nearestName(value, choices);
    return this.refuseAsNot(
      listOfChoices(choices.map(quoted)),
      nearest ? ` Did you mean ${quoted(nearest)}?` : '',
    );
  }

  items(): JsonValue[] {
    if (this.node.type !== 'array') this.refuseAsNot('a list');
    const label = `Each item of ${this.label}`;
    return (this.node.children ?? []).map((item) => new JsonValue(this.file, item, label));
  }

  /** The members of an object whose keys the user chooses. */
  entries(): Map<string, JsonValue> {
    if (this.node.type !== 'object') this.refuseAsNot('an object');
    const entries = new Map<string, JsonValue>();
    for (const [key, node] of (this.node.children ?? []).map(({ children = [] }) => children)) {
      const value = new JsonValue(this.file, node, quoted(key.value), key);
      if (entries.has(key.value)) value.refuseKey(`${quoted(key.value)} is given twice. Keep one.`);
      entries.set(key.value, value);
    }
    return entries;
  }

  /** The members of an object that may have only these keys. `noun` is what a message calls a key. */
  fields<Key extends string>(keys: readonly Key[], noun = 'key'): Partial<Record<Key, JsonValue>> {
    const entries = this.entries();
    for (const [key, value] of entries)
      if (!keys.includes(key as Key))
        value.refuseKey(`There is no ${noun} ${quoted(key)}. ${hintFor(key, keys)}`);
    return Object.fromEntries(entries) as Partial<Record<Key, JsonValue>>;
  }

  private refuseAsNot(expected: string, hint = ''): never {
    const { type, value } = this.node;
    const actual = type === 'object' ? 'an object' : type === 'array' ? 'a list' : JSON.stringify(value);
    return this.refuse(`${this.label} must be ${expected}, not ${actual}.${hint}`);
  }
}
