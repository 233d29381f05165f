import { describe, expect, it } from 'vitest';
import { HitRateAlert } from './hit-rate-alert.ts';

const usage = (percent) => ({
  inputTokens: 100,
  cacheReadTokens: percent,
  cacheWriteTokens: 0,
  outputTokens: 1,
});
const times = (count, percent) => Array(count).fill(percent);
function alertedCalls(percents, threshold = 0.7) {
  const alert = new HitRateAlert(threshold);
  return percents.flatMap((percent, index) => (alert.observe('m', usage(percent)) ? [index + 1] : []));
}

describe('HitRateAlert', () => {
  it('forgives a cold start', () => expect(alertedCalls([0, 0, ...times(100, 95)])).toEqual([]));
  it('is off at 0', () => expect(alertedCalls(times(100, 0), 0)).toEqual([]));

  it('alerts after warm-up, then rarely', () => {
    expect(alertedCalls(times(450, 10))).toEqual([10, 210, 410]);
  });

  it('notices a fall after a long good run, and a relapse after a recovery', () => {
    const percents = [...times(500, 100), ...times(20, 0), ...times(60, 100), ...times(20, 0)];
    expect(alertedCalls(percents)).toEqual([507, 587]);
  });

  it('does not nag about a rate that hovers at the threshold', () => {
    const percents = Array.from({ length: 150 }, (_, index) => (index % 3 ? 100 : 10));
    expect(alertedCalls(percents)).toHaveLength(1);
  });

  it('judges each model alone', () => {
    const alert = new HitRateAlert(0.7);
    const warnings = times(10, 0).flatMap(() => [
      alert.observe('good', usage(99)),
      alert.observe('bad', usage(50)),
    ]);
    expect(warnings.filter(Boolean)).toMatchObject([
      { code: 'low_hit_rate', message: expect.stringMatching(/^bad read 50%.*70%/) },
    ]);
  });
});
