import { generate } from './programs';
import { check } from './projects';
import { ruleFor, verdictOn, WORLD } from './world';

const SEED = Number(process.env.SEED ?? 7);

it('a stream dies, or its failure goes unhandled, exactly when check says so', () => {
  const { programs, files } = generate(600, SEED);
  const findings = check({ ...files, 'world.ts': WORLD });
  const verdicts = programs.map(({ choiceCount }, n) => verdictOn(files, `p${n}/main.ts`, choiceCount));
  const wrong = programs.flatMap((program, n) => {
    const said = ruleFor(findings, `p${n}/`);
    const code = Object.values(program.files)
      .join('\n')
      .replace(/^import .*\n/gm, '');
    return said === verdicts[n] ? [] : [`said ${said}, ran into ${verdicts[n]}:\n${code}`];
  });
  expect(wrong).toEqual([]);
  for (const verdict of ['no-fatal-failure', 'no-unhandled-failure', 'none'])
    expect(verdicts.filter((one) => one === verdict).length).toBeGreaterThan(30);
});
