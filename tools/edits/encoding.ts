// Reads a source file so that it can be written back as it was.
import { readFileSync } from 'node:fs';

export interface DecodedFile {
  readonly bytes: Buffer;
  readonly text: string;
  encode(text: string): Buffer;
}

export function readDecoded(path: string): DecodedFile {
  const bytes = readFileSync(path);
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  const isBigEndian = startsWith(0xfe, 0xff);
  const isWide = (isBigEndian || startsWith(0xff, 0xfe)) && bytes.length % 2 === 0;
  const mark = bytes.subarray(0, isWide ? 2 : startsWith(0xef, 0xbb, 0xbf) ? 3 : 0);
  const body = bytes.subarray(mark.length);
  // In Latin-1 every byte is a character, so a file in any legacy code page comes back as it was.
  const encoding = isWide ? 'utf16le' : Buffer.from(body.toString()).equals(body) ? 'utf8' : 'latin1';
  const ordered = (buffer: Buffer): Buffer => (isWide && isBigEndian ? Buffer.from(buffer).swap16() : buffer);
  return {
    bytes,
    text: ordered(body).toString(encoding),
    encode: (text) => Buffer.concat([mark, ordered(Buffer.from(text, encoding))]),
  };
}
