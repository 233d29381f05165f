// The cost workloads mostly share less than Gemini's minimum of 4,096 tokens, so these add larger prefixes.
import { agentTask } from '../cost/workloads/agents.ts';
import { appendTo, briskChats } from '../cost/workloads/chats.ts';
import { WORKLOADS } from '../cost/workloads/index.ts';
import { oneShots } from '../cost/workloads/one-shots.ts';
import { text, tools, user } from '../support/content.ts';
import type { Random } from '../support/random.ts';
import { arrivals, HOUR, MINUTE, type Prompt, SECOND, single, type Workload } from '../support/workload.ts';

function manual(random: Random): string[] {
  return [text(random, random.scale(6000, 20_000))];
}

function askAbout(random: Random, document: string): Prompt {
  return { messages: [user(document), user(text(random, random.scale(10, 100)))] };
}

const LARGE: Workload[] = [
  {
    name: 'large-manual',
    description: 'Single questions on one long system instruction',
    steps(random) {
      const pace = { count: random.int(50, 90), meanGapMs: random.scale(5 * SECOND, 3 * MINUTE) };
      return oneShots(random, { system: manual(random), messages: [] }, pace);
    },
  },
  {
    name: 'large-chat',
    description: 'Conversations that grow under one long system instruction',
    steps: (random) => briskChats(random, appendTo(manual(random)), random.int(10, 16)),
  },
  {
    name: 'large-agent',
    description: 'Agent tasks whose history soon outgrows a head that is just long enough to cache',
    steps(random) {
      const toolset = tools(random, random.int(6, 12));
      const agent = { system: [text(random, random.scale(4500, 7000))], listTools: () => toolset };
      return arrivals(random, { count: random.int(6, 9), meanGapMs: 2 * MINUTE }, (atMs) =>
        agentTask(random, agent, atMs),
      );
    },
  },
  {
    name: 'large-sessions',
    description: 'Short sittings on one long system instruction, hours apart',
    steps(random) {
      const opening = { system: manual(random), messages: [] };
      return arrivals(random, { count: random.int(8, 12), meanGapMs: 5 * HOUR }, (fromMs) =>
        oneShots(random, opening, { count: random.count(8, 25), meanGapMs: 40 * SECOND, fromMs }),
      );
    },
  },
  {
    name: 'large-quota',
    description:
      'Every document gets the same few questions and is then dropped, often just as a cache seems due',
    steps(random) {
      const questions = random.int(5, 10);
      return arrivals(random, { count: random.int(12, 16), meanGapMs: 4 * MINUTE }, (atMs) => {
        const document = text(random, random.scale(5000, 12_000));
        return Array.from({ length: questions }, (_, at) =>
          single(atMs + at * 20 * SECOND, askAbout(random, document)),
        );
      });
    },
  },
  {
    name: 'large-bursts',
    description: 'Checks of a new document launched together, once',
    steps: (random) =>
      arrivals(random, { count: random.int(6, 9), meanGapMs: 3 * MINUTE }, (atMs) => {
        const document = text(random, random.scale(5000, 12_000));
        return [
          { atMs, requests: Array.from({ length: random.scale(4, 40) }, () => askAbout(random, document)) },
        ];
      }),
  },
];

export const GEMINI_WORKLOADS: Workload[] = [...WORKLOADS, ...LARGE];
