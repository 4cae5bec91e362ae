// The exact types are in spec/types/edges. The install tests repeat both on the major before this one.
import { check, compilers } from '../support/compile';
import { comparison, registration } from './calls.cjs';

const bundler = { module: 'Preserve', moduleResolution: 'Bundler' };

describe.each(compilers)('%s', (compiler) => {
  it("gives every call of a framework's name its stock output", () =>
    expect(check(compiler, comparison, bundler)).toEqual({ status: 0, stdout: '' }));

  it('lets a project register what requests fail with', () =>
    expect(check(compiler, registration, bundler)).toEqual({ status: 0, stdout: '' }));
});
