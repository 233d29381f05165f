export interface Target {
  claim: string;
  met: boolean;
  measured: string;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** The first column is aligned left and the rest, being figures, right. */
export function markdownTable(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const line = (cells: string[]): string => {
    const padded = widths.map((width, column) => {
      const cell = cells[column] ?? '';
      return column === 0 ? cell.padEnd(width) : cell.padStart(width);
    });
    return `| ${padded.join(' | ')} |`;
  };
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'));
  return [header, rule, ...rows].map(line).join('\n');
}

/** Prints a line for each target and says whether all were met. */
export function printTargets(targets: Target[]): boolean {
  for (const { claim, met, measured } of targets)
    console.log(`- ${met ? 'pass' : 'MISS'}: ${claim} (${measured})`);
  return targets.every((target) => target.met);
}
