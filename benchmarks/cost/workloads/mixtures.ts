import { text, user } from '../../support/content.ts';
import { arrivals, endOf, MINUTE, SECOND, single, type Workload } from '../../support/workload.ts';
import { agentApp, agentTask } from './agents.ts';
import { appendTo, briskChats, chat } from './chats.ts';
import { askAboutDocument, oneShots } from './one-shots.ts';

export const severalApps: Workload = {
  name: 'several-apps',
  description: 'An agent, a chat, a classifier, a summariser and a periodic job on one client',
  steps(random) {
    const agent = agentApp(random);
    const classifier = { system: [text(random, random.scale(1200, 3000))], messages: [] };
    const summariser = [text(random, random.scale(20, 100))];
    const job = [text(random, random.scale(2500, 8000))];
    const periodMs = random.scale(6 * MINUTE, 12 * MINUTE);
    return [
      ...arrivals(random, { count: 3, meanGapMs: 15 * MINUTE }, (atMs) => agentTask(random, agent, atMs)),
      ...briskChats(random, appendTo([text(random, random.scale(1200, 4000))]), 7, 10 * MINUTE),
      ...oneShots(random, classifier, { count: 40, meanGapMs: 90 * SECOND }),
      ...arrivals(random, { count: 25, meanGapMs: 2 * MINUTE }, (atMs) => [
        single(atMs, { system: summariser, messages: [user(text(random, random.scale(1500, 8000)))] }),
      ]),
      ...Array.from({ length: 8 }, (_, run) =>
        single(run * periodMs, { system: job, messages: [user(text(random, random.scale(200, 800)))] }),
      ),
    ];
  },
};

export const reuseStops: Workload = {
  name: 'reuse-stops',
  description: 'Documents get several questions each, then from halfway only one',
  steps(random) {
    const system = [text(random, random.scale(80, 800))];
    const before = arrivals(random, { count: random.int(8, 11), meanGapMs: 2 * MINUTE }, (atMs) =>
      askAboutDocument(random, system, atMs, random.int(3, 8)),
    );
    const pace = { count: before.length, meanGapMs: 40 * SECOND, fromMs: endOf(before) };
    return [...before, ...arrivals(random, pace, (atMs) => askAboutDocument(random, system, atMs, 1))];
  },
};

export const reuseStarts: Workload = {
  name: 'reuse-starts',
  description: 'Single questions, then from halfway conversations under the same system prompt',
  steps(random) {
    const system = [text(random, random.scale(600, 2500))];
    const before = oneShots(
      random,
      { system, messages: [] },
      { count: random.int(50, 70), meanGapMs: 30 * SECOND },
    );
    const pace = { count: random.int(6, 8), meanGapMs: 2 * MINUTE, fromMs: endOf(before) };
    const after = arrivals(random, pace, (startMs) =>
      chat(random, { startMs, turns: random.int(4, 14), replyMs: 40 * SECOND, prompt: appendTo(system) }),
    );
    return [...before, ...after];
  },
};

export const trafficThins: Workload = {
  name: 'traffic-thins',
  description: 'A classifier that is busy by day and then called about every quarter of an hour',
  steps(random) {
    const opening = { system: [text(random, random.scale(2000, 6000))], messages: [] };
    const day = oneShots(random, opening, { count: random.int(40, 60), meanGapMs: 20 * SECOND });
    const meanGapMs = random.scale(10 * MINUTE, 20 * MINUTE);
    return [...day, ...oneShots(random, opening, { count: day.length, meanGapMs, fromMs: endOf(day) })];
  },
};
