import { spawnSync } from 'node:child_process';
import { inScratch } from './support/scratch';

const check = (...paths) =>
  spawnSync(process.execPath, ['scripts/docs/check.mjs', ...paths], { encoding: 'utf8' });

it('every code block in the manual and the doc comments does what it states', () => {
  const { status, stdout, stderr } = check();
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(parseInt(stdout)).toBeGreaterThan(100);
}, 600_000);

it('a block with a wrong output, type or compile error, or one that throws, is refused', () => {
  const wrong = [
    'console.log(1);\n// => 2',
    'const one = just(1);\n// one: Publisher<number, unknown>',
    'just(1);\n// Compile error: anything',
    'just(1).nothing;',
    "throw new Error('boom');",
    "setTimeout(() => { throw new Error('later'); }, 5);",
    'await new Promise(() => {});',
  ];
  const page = wrong.map((code) => `\`\`\`ts\n${code}\n\`\`\`\n`).join('');
  const { status, stdout } = inScratch({ 'page.md': page }, (folder) => check(`${folder}/page.md`));
  expect([status, stdout]).toEqual([1, '7 code blocks, 7 faults\n']);
});
