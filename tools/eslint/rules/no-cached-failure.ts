import { cachedFailureFindings } from '../../check/rules/no-cached-failure';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';

export const noCachedFailure = defineRule({
  messages: { cached: '{{text}}' },
  find: (file) =>
    cachedFailureFindings(file.interpreter, file.source).map((finding) =>
      reportFinding(file, finding, 'cached'),
    ),
});
