import { stuckFlagFindings } from '../../check/fileFindings';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';

export const noStuckFlag = defineRule({
  name: 'no-stuck-flag',
  description: 'Reset a busy flag when its request fails, and not only when it succeeds',
  messages: { stuck: '{{text}}', reset: 'Reset the flag on failure too.' },
  offers: 'suggestion',
  find: (file) =>
    stuckFlagFindings(file.interpreter, file.source, true).map((finding) =>
      reportFinding(file, finding, 'stuck', 'reset'),
    ),
});
