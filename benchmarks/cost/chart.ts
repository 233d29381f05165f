import { COLD, FLOOR, meanShare, type Row, WRAP } from './measure.ts';

export interface Panel {
  title: string;
  rows: Row[];
}

const MARGIN = 24;
const PANEL_WIDTH = 410;
const LABEL_WIDTH = 178;
const BAR_SPACE = 172;
const BAR_HEIGHT = 16;
const ROW_HEIGHT = 25;
const FIRST_ROW_Y = 112;
const LABELS: Record<string, string> = {
  [WRAP]: 'cacheguardian',
  [COLD]: 'cacheguardian, cold start',
  [FLOOR]: 'Perfect foresight',
};
const BAR_CLASSES: Record<string, string> = { [WRAP]: 'ours', [COLD]: 'cold', [FLOOR]: 'floor' };

// The chart brings its own background, so it stays readable where the page's theme is not the system's.
const STYLE = `
svg { --paper: #fff; --edge: #d1d9e0; --ink: #1f2328; --soft: #59636e; --bar: #afb8c1; --ours: #0969da }
@media (prefers-color-scheme: dark) {
  svg { --paper: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --soft: #9198a1; --bar: #59636e; --ours: #4493f8 }
}
text { font: 13px system-ui, -apple-system, "Segoe UI", Helvetica, Arial, sans-serif; fill: var(--ink) }
.title { font-size: 17px } .title, .strong { font-weight: 600 } .note { font-size: 12px; fill: var(--soft) }
.paper { fill: var(--paper); stroke: var(--edge) } .other { fill: var(--bar) }
.ours, .cold { fill: var(--ours) } .cold { opacity: 0.55 } .floor { fill: none; stroke: var(--soft) }
`;

/** A bar for each strategy's geometric mean, dearest first, with a panel for each provider. */
export function drawChart(panels: Panel[]): string {
  const bars = panels.map(({ rows }) =>
    [...(rows[0]?.shares.keys() ?? [])]
      .map((name) => ({ name, share: meanShare(rows, name) }))
      .sort((a, b) => b.share - a.share),
  );
  const scale = BAR_SPACE / Math.max(...bars.flat().map((bar) => bar.share));
  const width = 2 * MARGIN + panels.length * PANEL_WIDTH;
  const height = FIRST_ROW_Y + Math.max(...bars.map((list) => list.length)) * ROW_HEIGHT + 44;
  const title = 'Input bill as a share of the uncached bill (simulated)';
  const method = `Geometric mean of ${panels[0]?.rows.length} workloads on simulated providers. Lower is better.`;
  const note =
    'Grey bars: the plain SDK and our re-implementations of fixed rules. Cold start: a new wrap for every request.';

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    label(MARGIN, 36, title, 'title'),
    label(MARGIN, 57, method, 'note'),
    ...panels.flatMap((panel, column) => {
      const left = MARGIN + column * PANEL_WIDTH;
      const drawn = (bars[column] ?? []).flatMap((bar, row) =>
        drawBar(bar, left, FIRST_ROW_Y + row * ROW_HEIGHT, scale),
      );
      return [label(left, FIRST_ROW_Y - 16, panel.title, 'strong'), ...drawn];
    }),
    label(MARGIN, height - 20, note, 'note'),
    '</svg>\n',
  ].join('\n');
}

function drawBar(
  { name, share }: { name: string; share: number },
  left: number,
  top: number,
  scale: number,
): string[] {
  const start = left + LABEL_WIDTH;
  const length = Math.round(share * scale);
  const baseline = top + BAR_HEIGHT - 3;
  const weight = name === WRAP ? 'strong' : undefined;
  return [
    label(left, baseline, LABELS[name] ?? name, weight),
    `<rect class="${BAR_CLASSES[name] ?? 'other'}" x="${start}" y="${top}" width="${length}" height="${BAR_HEIGHT}" rx="2"/>`,
    label(start + length + 6, baseline, share.toFixed(2), weight),
  ];
}

function label(x: number, y: number, text: string, className?: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${x}" y="${y}"${className ? ` class="${className}"` : ''}>${escaped}</text>`;
}
