// The rules use TypeScript's compiler API as soon as they are loaded, so the plugin imports this module before them.
// The check is kept beside an export that the plugin needs, because a bundler drops a module whose exports are unused.
import ts from 'typescript';
import { VERSION } from '../version';

if (typeof ts.createProgram !== 'function')
  throw new Error(
    `rxjs-combine/eslint and typescript-eslint need the compiler API of TypeScript 6, and TypeScript ${ts.version} does not have it. ` +
      'This installs both versions, and tsc stays version 7:\n\n' +
      '  npm install --save-dev @typescript/native@npm:typescript@7 typescript@npm:@typescript/typescript6@6\n',
  );

export const PLUGIN_META = { name: 'rxjs-combine', version: VERSION };
