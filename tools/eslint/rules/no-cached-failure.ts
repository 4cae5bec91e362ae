import { cachedFailureFindings } from '../../check/fileFindings';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';

export const noCachedFailure = defineRule({
  name: 'no-cached-failure',
  description: 'Do not keep a failure in a field, where every later subscriber gets it',
  messages: { cached: '{{text}}' },
  find: (file) =>
    cachedFailureFindings(file.interpreter, file.source).map((finding) =>
      reportFinding(file, finding, 'cached'),
    ),
});
