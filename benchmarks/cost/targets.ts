import type { Target } from '../support/report.ts';
import { COLD, FLOOR, meanShare, PLAIN, type Row, shareIn, WRAP } from './measure.ts';

const MEAN_OVER_FLOOR = 1.05;
const WORST_OVER_FLOOR = 1.25;
const WORST_OVER_PLAIN = 1.03;

/** Without fixed rules to compare with, the target for a cold `wrap` is left out. */
export function checkTargets(rows: Row[], ruleNames: string[]): Target[] {
  const overFloor = meanShare(rows, WRAP) / meanShare(rows, FLOOR);
  const rejected = rows.reduce((sum, row) => sum + row.rejected, 0);
  const altered = rows.reduce((sum, row) => sum + row.altered, 0);
  return [
    {
      claim: `the geometric mean is at most ${MEAN_OVER_FLOOR} times the floor`,
      met: overFloor <= MEAN_OVER_FLOOR,
      measured: overFloor.toFixed(3),
    },
    noWorkloadAbove(rows, WORST_OVER_FLOOR, FLOOR, 'the floor'),
    noWorkloadAbove(rows, WORST_OVER_PLAIN, PLAIN, 'the plain SDK'),
    ...(ruleNames.length > 0 ? [coldBeats(rows, [PLAIN, ...ruleNames])] : []),
    {
      claim: 'no request is rejected or altered in meaning',
      met: rejected + altered === 0,
      measured: `${rejected} rejected, ${altered} altered`,
    },
  ];
}

function noWorkloadAbove(rows: Row[], limit: number, strategy: string, label: string): Target {
  const worstFirst = rows
    .map((row) => ({ name: row.workload, ratio: shareIn(row, WRAP) / shareIn(row, strategy) }))
    .sort((a, b) => b.ratio - a.ratio);
  const above = worstFirst.filter(({ ratio }) => !(ratio <= limit));
  const shown = above.length > 0 ? above : worstFirst.slice(0, 1);
  return {
    claim: `no workload is above ${limit} times ${label}`,
    met: above.length === 0,
    measured: `worst: ${shown.map(({ name, ratio }) => `${name} ${ratio.toFixed(3)}`).join(', ')}`,
  };
}

function coldBeats(rows: Row[], rivals: string[]): Target {
  const cold = meanShare(rows, COLD);
  const best = rivals.reduce((a, b) => (meanShare(rows, b) < meanShare(rows, a) ? b : a));
  return {
    claim: 'a new wrap for every request beats every fixed rule',
    met: cold < meanShare(rows, best),
    measured: `${cold.toFixed(3)} against ${meanShare(rows, best).toFixed(3)} for ${best}`,
  };
}
