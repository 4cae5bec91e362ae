// Prints the findings as SARIF 2.1.0, the format that code scanning services read.
import { pathToFileURL } from 'node:url';
import type { RatedFinding } from '../../check/severity';
import type { Place } from '../../project/places';
import { VERSION } from '../../version';
import { printable, printableJson } from '../printable';
import { callPathSuffix, listedFindings } from './checkReport';
import type { CheckReport } from './checkReport';
import { pathFrom, reportRoot } from './reportRoot';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT_ID = '%SRCROOT%';

const RULE_DESCRIPTIONS: Readonly<Record<RatedFinding['rule'], string>> = {
  'no-fatal-failure': 'One failure ends a long-lived stream',
  'no-lost-failure': "An interceptor's failure is not registered for the typed HttpClient",
  'no-unhandled-failure': 'A failure reaches a subscriber that does not handle it',
  'no-stuck-flag': 'A failure leaves a busy flag set',
  'no-cached-failure': 'A failure is kept for every later subscriber',
};

/** In a SARIF message, square brackets make a link, and braces make a placeholder. */
function messageOf(text: string): object {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function locationOf(root: string, { file, line, column }: Place): object {
  const uri = pathFrom(root, file).split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: ROOT_ID },
      region: { startLine: line, startColumn: column },
    },
  };
}

function resultOf(root: string, { rule, severity, place, message, trace, advice }: RatedFinding): object {
  // The flow starts at the sources, and ends at the finding.
  const flow = [
    ...trace.map((step) => ({
      place: step.place,
      text: `${step.heading} ${step.text}${callPathSuffix(step)}`,
    })),
    { place, text: message },
  ];
  const locations = flow.map((step) => ({
    location: { ...locationOf(root, step.place), message: messageOf(step.text) },
  }));
  return {
    ruleId: rule,
    ruleIndex: Object.keys(RULE_DESCRIPTIONS).indexOf(rule),
    level: severity,
    message: messageOf(`${message}. ${advice}`),
    locations: [locationOf(root, place)],
    codeFlows: [{ threadFlows: [{ locations }] }],
  };
}

/** `manual` is the folder of the installed manual, which has the rules' pages. */
export function sarifReport(report: CheckReport, all: boolean, manual: string): string {
  const root = reportRoot();
  const rules = Object.entries(RULE_DESCRIPTIONS).map(([id, text]) => ({
    id,
    shortDescription: { text },
    helpUri: pathToFileURL(`${manual}/rules/${id}.md`).href,
  }));
  const notifications = report.notes.map((note) => ({ level: 'warning', message: messageOf(note) }));
  const run = {
    tool: { driver: { name: 'rxjs-combine', version: VERSION, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(`${root}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: listedFindings(report, all).map((finding) => resultOf(root, finding)),
  };
  return printableJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}
