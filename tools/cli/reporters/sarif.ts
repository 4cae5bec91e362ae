// Prints the findings as SARIF 2.1.0, the format that code scanning services read.
import { pathToFileURL } from 'node:url';
import type { Finding } from '../../check/findings';
import { CHECK_RULES } from '../../check/rules/table';
import type { Place } from '../../project/places';
import { VERSION } from '../../version';
import { printable, printableJson } from '../printable';
import { callPathSuffix, listedFindings } from './checkReport';
import type { CheckReport } from './checkReport';
import { fingerprinter } from './fingerprints';
import { pathFrom, reportRoot } from './reportRoot';
import { sarifRules } from './sarifRules';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT_ID = '%SRCROOT%';

/** In a SARIF message, square brackets make a link, and braces make a placeholder. */
function messageOf(text: string): object {
  return {
    text: printable(text)
      .replace(/[\\[\]]/g, '\\$&')
      .replace(/[{}]/g, '$&$&'),
  };
}

function locationOf(root: string, { file, line, column, endLine, endColumn }: Place): object {
  const uri = pathFrom(root, file).split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: ROOT_ID },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  };
}

function resultOf(root: string, { rule, severity, place, message, trace, advice }: Finding): object {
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
    ruleIndex: CHECK_RULES.indexOf(rule),
    level: severity,
    message: messageOf(`${message}. ${advice}`),
    locations: [locationOf(root, place)],
    codeFlows: [{ threadFlows: [{ locations }] }],
  };
}

/** `manual` is the folder of the installed manual, which has the rules' pages. */
export function sarifReport(report: CheckReport, all: boolean, manual: string): string {
  const root = reportRoot(report);
  const fingerprintsOf = fingerprinter();
  const notifications = report.notes.map((note) => ({ level: 'warning', message: messageOf(note) }));
  const run = {
    tool: { driver: { name: 'rxjs-combine', version: VERSION, rules: sarifRules(manual) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
    originalUriBaseIds: { [ROOT_ID]: { uri: pathToFileURL(`${root}/`).href } },
    columnKind: 'utf16CodeUnits',
    results: listedFindings(report, all).map((finding) => ({
      ...resultOf(root, finding),
      partialFingerprints: fingerprintsOf(finding.place),
    })),
  };
  return printableJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}
