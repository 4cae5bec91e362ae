// Writes the rules of `check` into schema.json, from the table of rules. Run it with `npx tsx scripts/schema.mjs`.
import { readFileSync, writeFileSync } from 'node:fs';
import { applyEdits, modify } from 'jsonc-parser';
import { CHECK_RULES, RULES } from '../tools/check/rules/table.ts';

const rules = Object.fromEntries(
  CHECK_RULES.map((name) => [name, { description: `${RULES[name].finds}.`, $ref: '#/definitions/severity' }]),
);
const text = readFileSync('schema.json', 'utf8');
const formattingOptions = { insertSpaces: true, tabSize: 2 };
const edits = modify(text, ['properties', 'rules', 'properties'], rules, { formattingOptions });
writeFileSync('schema.json', applyEdits(text, edits));
