import { count, usd } from '../terminal.ts';
import type { Point } from './call-gallery.ts';
import { html, type Markup } from './markup.ts';

const [WIDTH, HEIGHT] = [1040, 250];
const [LEFT, RIGHT, TOP, BOTTOM] = [60, 870, 14, 222];
const LABEL_HEIGHT = 18;
const STEPS = 4;
const SERIES = [
  ['uncached', 'No caching'],
  ['paid', 'Paid'],
  ['wrapped', 'Wrapped'],
] as const;

/** Cumulative cost over the calls, with each curve labelled at its end. */
export function costChart(points: Point[]): Markup {
  const last = points.at(-1) as Point;
  const most = Math.max(...points.flatMap((point) => SERIES.map(([key]) => point[key])));
  if (!(most > 0)) return html`<p class="muted">No call could be priced.</p>`;
  const x = (calls: number): number => rounded(LEFT + ((RIGHT - LEFT) * calls) / last.calls);
  const y = (amount: number): number => rounded(BOTTOM - ((BOTTOM - TOP) * amount) / most);
  const curve = (key: keyof Point): string[] => points.map((point) => `${x(point.calls)},${y(point[key])}`);

  let nextFree = TOP;
  const labels = SERIES.toSorted(([a], [b]) => last[b] - last[a]).map(([key, name]) => {
    const at = Math.max(y(last[key]), nextFree);
    nextFree = at + LABEL_HEIGHT;
    return html`<text class="label ${key}" x="${RIGHT + 10}" y="${at + 4}">${name} ${usd(last[key])}</text>`;
  });
  const amounts = ticks(most).map(
    (amount) => html`<line x1="${LEFT}" x2="${RIGHT}" y1="${y(amount)}" y2="${y(amount)}"/>
<text x="${LEFT - 8}" y="${y(amount) + 4}" text-anchor="end">${usd(amount)}</text>`,
  );
  const calls = ticks(last.calls)
    .filter(Number.isInteger)
    .map(
      (n) =>
        html`<text x="${x(n)}" y="${BOTTOM + 20}" text-anchor="middle">${n === 0 ? '0 calls' : count(n)}</text>`,
    );
  const summary = SERIES.map(([key, name]) => `${name} ${usd(last[key])}`).join(', ');
  return html`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Cumulative cost: ${summary}">
${amounts}${calls}
<polygon points="${[...curve('paid'), ...curve('wrapped').reverse()].join(' ')}"/>
${SERIES.map(([key]) => html`<polyline class="${key}" points="${curve(key).join(' ')}"/>`)}
${labels}
</svg>`;
}

/** Round values from zero up to `most`. */
function ticks(most: number): number[] {
  const magnitude = 10 ** Math.floor(Math.log10(most / STEPS));
  const step = magnitude * ([1, 2, 5].find((factor) => most / (factor * magnitude) <= STEPS + 1) ?? 10);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, index) => index * step);
}

function rounded(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}
