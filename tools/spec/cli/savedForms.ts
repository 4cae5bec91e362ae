const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

/** The ways in which people and their editors save a JSON file. */
export const SAVED_FORMS: [string, (text: string) => string | Buffer][] = [
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['Windows line endings', (text) => text.replaceAll('\n', '\r\n')],
  ['comments', (text) => `/* Ours */\n${text.replaceAll(',\n', ', // see "the wiki"\n')}// The end`],
  ['trailing commas', (text) => text.replace(/(?<=["\]}])\n(?= *[\]}])/g, ',\n')],
  ['tabs and no last line break', (text) => text.replaceAll('  ', '\t').trimEnd()],
  ["UTF-16, as PowerShell's > writes it", utf16],
];
