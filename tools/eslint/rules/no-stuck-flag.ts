import { stuckFlagFindings } from '../../check/rules/no-stuck-flag';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';

export const noStuckFlag = defineRule({
  messages: { stuck: '{{text}}', reset: 'Reset the flag on failure too.' },
  offers: 'suggestion',
  find: (file) =>
    stuckFlagFindings(file.interpreter, file.source, true).map((finding) =>
      reportFinding(file, finding, 'stuck', 'reset'),
    ),
});
