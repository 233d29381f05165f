import { identifier, text, tools, user } from '../support/content.ts';
import type { Random } from '../support/random.ts';
import { arrivals, HOUR, type Message, MINUTE, SECOND, type Step, single } from '../support/workload.ts';

export type Traffic = (random: Random) => Step[];

const PREFIX_TOKENS = 10_000;

export const parallelQuestions: Traffic = (random) => {
  const system = [text(random, PREFIX_TOKENS)];
  return [
    { atMs: 0, requests: Array.from({ length: 30 }, () => ({ system, messages: [user(text(random, 30))] })) },
  ];
};

/** Each run starts up to half a minute late. */
export function job(everyMs: number, hours: number): Traffic {
  return (random) => {
    const system = [text(random, 2 * PREFIX_TOKENS)];
    return Array.from({ length: (hours * HOUR) / everyMs }, (_, run) =>
      single(run * everyMs + random.int(0, 30 * SECOND), { system, messages: [user(text(random, 100))] }),
    );
  };
}

export const slowAgent: Traffic = (random) => {
  const head = { tools: tools(random, 8), system: [text(random, 3_000)] };
  const messages: Message[] = [user(text(random, 200))];
  let atMs = 0;
  return Array.from({ length: 25 }, () => {
    const step = single(atMs, { ...head, messages: [...messages] });
    const call = {
      id: `call_${identifier(random)}`,
      name: head.tools[0]?.name ?? '',
      input: { path: identifier(random) },
    };
    messages.push(
      { role: 'assistant', calls: [call] },
      {
        role: 'tool',
        results: [{ id: call.id, name: call.name, text: text(random, random.scale(200, 2_000)) }],
      },
    );
    atMs += random.int(6 * MINUTE, 10 * MINUTE);
    return step;
  });
};

/** Chats about a document, which at times pause for longer than an entry lasts and all end without notice. */
export const abandonedChats = (random: Random, lifetimeMs: number): Step[] =>
  arrivals(random, { count: 30, meanGapMs: 10 * MINUTE }, (startMs) => {
    const messages: Message[] = [user(text(random, 6_000))];
    let atMs = startMs;
    return Array.from({ length: random.count(5, 12) }, () => {
      const step = single(atMs, { system: ['Answer from the document.'], messages: [...messages] });
      messages.push({ role: 'assistant', text: text(random, 150) }, user(text(random, 40)));
      atMs += random.chance(0.25)
        ? random.int(lifetimeMs, 1.8 * lifetimeMs)
        : random.int(20 * SECOND, 2 * MINUTE);
      return step;
    });
  });

/** A stable text with an ending that differs on every request. */
export interface Layout {
  name: string;
  section: 'system' | 'user';
  ending(random: Random, atMs: number): string;
}

const question = (random: Random): string => text(random, random.int(10, 60)).replaceAll('\n', ' ');

export const LAYOUTS: Layout[] = [
  { name: 'a question after a document', section: 'user', ending: (random) => `\n\n${question(random)}` },
  {
    name: 'a question of two paragraphs',
    section: 'user',
    ending: (random) => `\n\n${question(random)}\n\n${question(random)}`,
  },
  {
    name: 'a clock on the last system line',
    section: 'system',
    ending: (_, atMs) => `\nThe time is ${new Date(atMs).toISOString()}.`,
  },
];

export function changingEnding({ section, ending }: Layout, random: Random): { stable: Step; steps: Step[] } {
  const stable = text(random, PREFIX_TOKENS);
  const stepOf = (atMs: number, whole: string, asked: string): Step =>
    single(
      atMs,
      section === 'system' ? { system: [whole], messages: [user(asked)] } : { messages: [user(whole)] },
    );
  const steps = Array.from({ length: 20 }, (_, at) =>
    stepOf(at * 30 * SECOND, stable + ending(random, at * 30 * SECOND), question(random)),
  );
  return { stable: stepOf(0, stable, '?'), steps };
}
