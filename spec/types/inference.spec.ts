import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { inScratch } from '../support/scratch';

/** Compiles one file, and returns what hovering each of its variables and parameters shows. */
function hovers(source) {
  return inScratch({ 'main.ts': source }, (folder) => {
    const options = {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Node16,
      types: [],
      skipLibCheck: true,
    };
    const program = ts.createProgram([`${folder}/main.ts`], options);
    expect(
      ts.getPreEmitDiagnostics(program).map((d) => ts.flattenDiagnosticMessageText(d.messageText, '\n')),
    ).toEqual([]);
    const checker = program.getTypeChecker();
    const shown = [];
    (function visit(node) {
      if (ts.isVariableDeclaration(node) || ts.isParameter(node)) {
        const type = checker.typeToString(
          checker.getTypeAtLocation(node.name),
          undefined,
          ts.TypeFormatFlags.NoTruncation,
        );
        shown.push(`${node.name.getText()}: ${type}`);
      }
      ts.forEachChild(node, visit);
    })(program.getSourceFile(`${folder}/main.ts`));
    return shown;
  });
}

it('changes no type in existing RxJS code when it is imported', () => {
  const stock = readFileSync('spec/types/stock.ts', 'utf8');
  const before = hovers(stock);
  expect(before).toContain('nine: Observable<number[]>');
  expect(hovers(`import 'rxjs-combine';\n${stock}`)).toEqual(before);
});

it('changes no type that RxJS infers from an expected type', () => {
  const stock = readFileSync('spec/types/stock/expected.ts', 'utf8');
  const before = hovers(stock);
  expect(before).toContain('satisfied: Observable<[number, number]>');
  expect(hovers(`import 'rxjs-combine';\n${stock}`)).toEqual(before);
});

it('shows a seven-step flatMap chain as one Publisher', () => {
  const shown = hovers(`import { flatMap, just, type Publisher } from 'rxjs-combine';
    class A { readonly a = 1 }
    class B { readonly b = 1 }
    declare function parse(text: string): Publisher<number, A>;
    declare function render(n: number): Publisher<string, B>;
    const chain = just('').pipe(flatMap(parse), flatMap(render), flatMap((s) => parse(s)), flatMap((n) => [n]),
      flatMap(render), flatMap(parse), flatMap((n) => (n ? render(n) : just(''))));`);
  expect(shown).toContain('chain: Publisher<string, A | B>');
});

it('shows the class of a built-in error that a guard lets in', () => {
  const source = `import { instanceOf, narrowFailure } from 'rxjs-combine';
    import { of } from 'rxjs';
    const checked = of(1).pipe(narrowFailure(instanceOf(RangeError)));`;
  expect(hovers(source)).toEqual(['checked: Publisher<number, RangeError>']);
});
