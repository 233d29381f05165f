import type { Usage } from '../../../core/src/index.ts';
import type { Comparison, Run } from './compare.ts';
import { TURNS } from './conversation.ts';

const LABEL_WIDTH = 9;
const CELL_WIDTH = 10;
const UNKNOWN = 'unknown';

/** A table with a pair of columns for each API, and a row for each turn. */
export function formatComparisons(comparisons: Comparison[]): string[] {
  const row = (label: string, cells: (comparison: Comparison) => string[]): string => {
    const groups = comparisons.map(cells).map((group) => {
      const width = (2 * CELL_WIDTH) / group.length;
      return group.map((cell) => cell.padStart(width)).join('');
    });
    return label.padEnd(LABEL_WIDTH) + groups.join('   ');
  };
  const bothSides = (label: string, cell: (run: Run) => string): string =>
    row(label, ({ plain, wrapped }) => [cell(plain), cell(wrapped)]);

  return [
    row('', ({ api }) => [api.label]),
    row('', ({ api }) => [api.model]),
    row('Hit rate', () => ['plain', 'wrapped']),
    ...Array.from({ length: TURNS }, (_, turn) =>
      bothSides(`turn ${turn + 1}`, ({ turns }) => percent(hitRate([turns[turn] ?? null]))),
    ),
    '',
    bothSides('Overall', ({ turns }) => percent(hitRate(turns))),
    bothSides('Peak', ({ turns }) => percent(Math.max(...turns.map((usage) => hitRate([usage]))))),
    bothSides('Bill', ({ billUsd }) => (billUsd === null ? UNKNOWN : `$${billUsd.toFixed(4)}`)),
    row('Saved', ({ plain, wrapped }) => [percent(1 - (wrapped.billUsd ?? NaN) / (plain.billUsd ?? NaN))]),
  ];
}

/** Not a number where any usage is unknown. */
function hitRate(turns: (Usage | null)[]): number {
  const total = (field: keyof Usage): number =>
    turns.reduce((sum, usage) => sum + (usage?.[field] ?? NaN), 0);
  return total('cacheReadTokens') / total('inputTokens');
}

function percent(share: number): string {
  return Number.isFinite(share) ? `${(share * 100).toFixed(1)}%` : UNKNOWN;
}
