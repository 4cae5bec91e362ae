// Reads a JSON file that users keep in their repository, in whatever form their editor has saved it.
import { parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import type { Node, ParseError } from 'jsonc-parser';
import {
  MAX_SETTINGS_DEPTH,
  MAX_JSON_MEGABYTES,
  offsetBeyondJsonDepth,
  tooDeep,
} from '../../project/inputLimits';
import { listOfChoices, nearestName } from './nearestName';
import { SettingsFile } from './settingsFile';

interface JsonComment {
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

const MAX_QUOTED_LENGTH = 200;

export const quoted = (name: string): string =>
  JSON.stringify(name.length > MAX_QUOTED_LENGTH ? `${name.slice(0, MAX_QUOTED_LENGTH)}…` : name);

function hintFor(name: string, valid: readonly string[]): string {
  const nearest = nearestName(name, valid);
  return nearest ? `Did you mean ${quoted(nearest)}?` : `Use ${listOfChoices(valid.map(quoted))}.`;
}

export class JsonFile extends SettingsFile {
  readonly root: JsonValue;

  /** Throws a `SettingsError` if the file cannot be read or parsed. */
  constructor(path: string) {
    super(path, MAX_JSON_MEGABYTES);
    const deep = offsetBeyondJsonDepth(this.text);
    if (deep !== undefined) this.refuse(deep, tooDeep(MAX_SETTINGS_DEPTH));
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
}

/** A value in a `JsonFile`. Each method returns it as one type, or throws a `SettingsError` that points at it. */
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
    const entries = new Map<string, JsonValue>();
    for (const [key, value] of this.properties()) {
      if (entries.has(key)) value.refuseKey(`${quoted(key)} is given twice. Keep one.`);
      entries.set(key, value);
    }
    return entries;
  }

  /**
   * The members of an object in another tool's file, as such tools read them. The last of two equal keys counts, `null`
   * is no value, and a key that starts with `//` is a comment.
   */
  members(): Map<string, JsonValue> {
    const all = [...new Map(this.properties())];
    return new Map(all.filter(([key, { node }]) => node.type !== 'null' && !key.startsWith('//')));
  }

  /** The members of an object that may have only these keys. `noun` is what a message calls a key. */
  fields<Key extends string>(keys: readonly Key[], noun = 'key'): Partial<Record<Key, JsonValue>> {
    const entries = this.entries();
    for (const [key, value] of entries)
      if (!keys.includes(key as Key))
        value.refuseKey(`There is no ${noun} ${quoted(key)}. ${hintFor(key, keys)}`);
    return Object.fromEntries(entries) as Partial<Record<Key, JsonValue>>;
  }

  private properties(): [string, JsonValue][] {
    if (this.node.type !== 'object') this.refuseAsNot('an object');
    return (this.node.children ?? []).map(({ children: [key, node] = [] }) => [
      key.value,
      new JsonValue(this.file, node, quoted(key.value), key),
    ]);
  }

  private refuseAsNot(expected: string, hint = ''): never {
    const { type, value } = this.node;
    const literal = type === 'string' ? quoted(value) : String(value);
    const actual = type === 'object' ? 'an object' : type === 'array' ? 'a list' : literal;
    return this.refuse(`${this.label} must be ${expected}, not ${actual}.${hint}`);
  }
}
