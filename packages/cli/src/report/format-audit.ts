import type { Audit } from '../audit/audit-files.ts';
import { CAUSE_TITLES, type Cause } from '../audit/causes.ts';
import type { Figures } from '../audit/totals.ts';
import { count, counted, heading, paragraph, percent, table, usd } from '../terminal.ts';

const MAX_CAUSES = 10;
const MAX_BROKEN_LINES = 10;
const INDENT = '     ';

/** The audit as lines for a terminal. */
export function formatAudit(audit: Audit): string[] {
  const { causes, notes } = audit;
  const models = Object.entries(audit.byModel);
  const modelRows = models.map(([name, { calls, hitRate, paidUsd, achievableUsd }]) => [
    name,
    count(calls),
    percent(hitRate),
    usd(paidUsd),
    usd(achievableUsd),
  ]);
  const more = causes.length - MAX_CAUSES;
  return [
    heading(describeSpan(audit)),
    '',
    ...table(
      [
        ['Paid', usd(audit.paidUsd), `hit rate ${percent(audit.hitRate)}`, paidBasis(audit)],
        ['Wrapped', usd(audit.achievableUsd), `hit rate ${percent(audit.achievableHitRate)}`, 'estimated'],
        ['Saving', usd(audit.savingUsd), savedShare(audit), 'estimated'],
      ],
      'lrll',
    ),
    ...(models.length > 1
      ? ['', ...table([['Model', 'Calls', 'Hit rate', 'Paid', 'Wrapped'], ...modelRows], 'lrrrr')]
      : []),
    '',
    heading(causes.length > 0 ? 'Causes of waste (estimated)' : 'No waste found.'),
    ...causes.slice(0, MAX_CAUSES).flatMap(formatCause),
    ...(more > 0 ? ['', `  And ${count(more)} more, which --json and --html list.`] : []),
    ...(notes.length > 0 ? ['', heading('Notes'), ...notes.flatMap((note) => paragraph(note, '  - '))] : []),
    ...formatBrokenLines(audit),
  ];
}

export function describeSpan({ calls, from, to, byModel }: Audit): string {
  const [only, ...others] = Object.keys(byModel);
  const minute = (time: string): string => time.slice(0, 'yyyy-mm-ddThh:mm'.length).replace('T', ' ');
  const span = from && to ? `, ${minute(from)} to ${minute(to)} UTC` : '';
  return `${counted(calls, 'call')} to ${others.length > 0 ? `${others.length + 1} models` : only}${span}`;
}

export function paidBasis({
  calls,
  failedCalls,
  estimatedCalls,
  partialCalls,
  unpricedCalls,
  paidEstimatedUsd,
}: Figures): string {
  const partly =
    (partialCalls > 0 ? `; partial for ${counted(partialCalls, 'call')}` : '') +
    (unpricedCalls > 0 ? `; leaves out ${counted(unpricedCalls, 'call')}` : '');
  if (estimatedCalls === 0) return `from reported usage${partly}`;
  if (estimatedCalls === calls - failedCalls) return `estimated, input only${partly}`;
  return `from reported usage, with ${usd(paidEstimatedUsd)} estimated${partly}`;
}

export function savedShare({ savingUsd, paidUsd }: Figures): string {
  return paidUsd && savingUsd !== null ? `${percent(savingUsd / paidUsd)} of the bill` : '';
}

export function formatBrokenLines({ brokenLineCount, brokenLines }: Audit): string[] {
  if (brokenLineCount === 0) return [];
  const more = brokenLineCount - MAX_BROKEN_LINES;
  const rows = brokenLines
    .slice(0, MAX_BROKEN_LINES)
    .map(({ file, line, problem }) => [`${file}:${line}: ${problem}`]);
  return [
    '',
    heading(`Skipped ${counted(brokenLineCount, 'broken line')}`),
    ...table(more > 0 ? [...rows, [`and ${count(more)} more`]] : rows, 'l'),
  ];
}

function formatCause(cause: Cause, index: number): string[] {
  const { code, calls, path, example, message, excerpt, fix, fixedByWrap } = cause;
  const title = `${usd(cause.usd)}  ${CAUSE_TITLES[code]} (${code}), ${counted(calls, 'call')}`;
  return [
    '',
    heading(`${`${index + 1}. `.padStart(INDENT.length)}${title}`),
    ...paragraph(`${path ? `${path}, as in ` : 'As in '}${example.file}:${example.line}`, INDENT),
    ...paragraph(message, INDENT),
    ...(excerpt
      ? paragraph(`Was ${JSON.stringify(excerpt.before)}, now ${JSON.stringify(excerpt.after)}`, INDENT)
      : []),
    ...paragraph(fix, `${INDENT}${fixedByWrap ? 'Fix' : 'Fix (beyond wrap)'}: `),
  ];
}
