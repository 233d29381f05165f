import { assistant, text, user } from '../../support/content.ts';
import type { Random } from '../../support/random.ts';
import {
  arrivals,
  HOUR,
  MINUTE,
  type Prompt,
  SECOND,
  type Step,
  single,
  type Workload,
} from '../../support/workload.ts';

/** Independent requests that add one new input to the same opening. */
export function oneShots(random: Random, opening: Prompt, pace: Parameters<typeof arrivals>[1]): Step[] {
  const inputTokens = random.scale(150, 1200);
  return arrivals(random, pace, (atMs) => [
    single(atMs, {
      ...opening,
      messages: [...opening.messages, user(text(random, random.around(inputTokens)))],
    }),
  ]);
}

/** Someone uploads a document and asks separate questions about it. */
export function askAboutDocument(
  random: Random,
  system: string[],
  startMs: number,
  questions: number,
): Step[] {
  const document = text(random, random.scale(2500, 14_000));
  let atMs = startMs;
  return Array.from({ length: questions }, () => {
    const step = single(atMs, { system, messages: [user(document, text(random, random.scale(10, 100)))] });
    atMs += random.around(50 * SECOND);
    return step;
  });
}

export const classification: Workload = {
  name: 'classification',
  description: 'One long system prompt and a new text each time',
  steps(random) {
    const opening = { system: [text(random, random.scale(1200, 4000))], messages: [] };
    return oneShots(random, opening, { count: random.int(80, 130), meanGapMs: random.scale(SECOND, MINUTE) });
  },
};

export const fewShot: Workload = {
  name: 'few-shot',
  description: 'A short system prompt, worked examples as messages, then a new input',
  steps(random) {
    const messages = Array.from({ length: random.int(6, 16) }, () => [
      user(text(random, random.scale(100, 500))),
      assistant(text(random, random.scale(20, 200))),
    ]).flat();
    const opening = { system: [text(random, random.scale(50, 400))], messages };
    return oneShots(random, opening, { count: random.int(70, 110), meanGapMs: random.scale(SECOND, MINUTE) });
  },
};

export const documentQuestions: Workload = {
  name: 'document-questions',
  description: 'Separate questions on shared documents, some asked only once',
  steps(random) {
    const system = [text(random, random.scale(80, 800))];
    const meanQuestions = random.int(4, 7);
    const pace = { count: random.int(14, 20), meanGapMs: random.scale(MINUTE, 5 * MINUTE) };
    return arrivals(random, pace, (atMs) =>
      askAboutDocument(random, system, atMs, random.count(meanQuestions, 16)),
    );
  },
};

export const tenants: Workload = {
  name: 'tenants',
  description: 'Common rules followed by a block per customer; a few customers are busy and most are not',
  steps(random) {
    const rules = text(random, random.scale(800, 2500));
    const profiles = Array.from({ length: random.int(8, 16) }, () => text(random, random.scale(600, 4000)));
    const pace = { count: random.int(100, 140), meanGapMs: random.scale(20 * SECOND, 90 * SECOND) };
    return arrivals(random, pace, (atMs) => {
      const rank = Math.floor((profiles.length + 1) ** random.next());
      const system = [rules, profiles[rank - 1] as string];
      return [single(atMs, { system, messages: [user(text(random, random.scale(30, 500)))] })];
    });
  },
};

function periodicJob(name: string, description: string, shortestMs: number, longestMs: number): Workload {
  return {
    name,
    description,
    steps(random) {
      const system = [text(random, random.scale(2500, 10_000))];
      const periodMs = random.scale(shortestMs, longestMs);
      const reportTokens = random.scale(200, 1500);
      return Array.from({ length: random.int(40, 70) }, (_, run) =>
        single(run * periodMs + random.int(0, 10 * SECOND), {
          system,
          messages: [user(text(random, random.around(reportTokens)))],
        }),
      );
    },
  };
}

export const frequentJob = periodicJob('job-frequent', 'A job every 1 to 4 minutes', MINUTE, 4 * MINUTE);
export const occasionalJob = periodicJob(
  'job-occasional',
  'A job every 10 to 45 minutes',
  10 * MINUTE,
  45 * MINUTE,
);
export const rareJob = periodicJob('job-rare', 'A job every 2 to 8 hours', 2 * HOUR, 8 * HOUR);

export const nothingShared: Workload = {
  name: 'nothing-shared',
  description: 'A one-line instruction and a long text that is never seen again',
  steps(random) {
    const system = [text(random, random.scale(10, 80))];
    const ownBlock = random.chance(0.5);
    const pace = { count: random.int(70, 110), meanGapMs: random.scale(2 * SECOND, MINUTE) };
    return arrivals(random, pace, (atMs) => {
      const document = text(random, random.scale(1000, 9000));
      const message = ownBlock ? user(document, 'Summarise the text above.') : user(document);
      return [single(atMs, { system, messages: [message] })];
    });
  },
};

export const parallelBursts: Workload = {
  name: 'parallel-bursts',
  description: 'Checks of one document launched together, often followed by a request that sums them up',
  steps(random) {
    const system = [text(random, random.scale(1200, 3500))];
    const checks = Array.from({ length: random.int(4, 10) }, () => text(random, random.scale(20, 150)));
    const pace = { count: random.int(10, 14), meanGapMs: random.scale(30 * SECOND, 3 * MINUTE) };
    return arrivals(random, pace, (atMs) => {
      const document = text(random, random.scale(1500, 8000));
      const ask = (question: string): Prompt => ({ system, messages: [user(document, question)] });
      const burst = { atMs, requests: checks.map(ask) };
      if (!random.chance(0.6)) return [burst];
      return [burst, single(atMs + random.around(15 * SECOND), ask(text(random, random.scale(300, 1200))))];
    });
  },
};
