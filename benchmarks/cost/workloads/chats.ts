import { assistant, text, user } from '../../support/content.ts';
import type { Random } from '../../support/random.ts';
import {
  arrivals,
  type Message,
  MINUTE,
  type Prompt,
  SECOND,
  type Step,
  single,
  type Workload,
} from '../../support/workload.ts';

interface Chat {
  startMs: number;
  turns: number;
  /** The median time from one request to the next. */
  replyMs: number;
  /** How the application builds a request from the history and the new question. */
  prompt(history: Message[], question: string, atMs: number): Prompt;
}

const CLOCK_START = Date.UTC(2026, 11, 1, 9);

function question(random: Random): string {
  // Now and then someone pastes a log or an email.
  return text(random, random.chance(0.08) ? random.scale(400, 2500) : random.scale(10, 150));
}

function answer(random: Random): Message {
  return assistant(text(random, random.scale(80, 700)));
}

export function chat(random: Random, { startMs, turns, replyMs, prompt }: Chat): Step[] {
  const history: Message[] = [];
  let atMs = startMs;
  return Array.from({ length: turns }, () => {
    const asked = question(random);
    const step = single(atMs, prompt([...history], asked, atMs));
    history.push(user(asked), answer(random));
    atMs += random.around(replyMs);
    return step;
  });
}

export function appendTo(system: string[]): Chat['prompt'] {
  return (history, asked) => ({ system, messages: [...history, user(asked)] });
}

/** People who reply within a minute or so, in conversations of uneven length. */
export function briskChats(random: Random, prompt: Chat['prompt'], count: number, fromMs = 0): Step[] {
  const meanTurns = random.int(4, 8);
  const replyMs = random.scale(20 * SECOND, 70 * SECOND);
  return arrivals(random, { count, fromMs, meanGapMs: random.scale(20 * SECOND, 3 * MINUTE) }, (startMs) =>
    chat(random, { startMs, turns: random.count(meanTurns, 20), replyMs, prompt }),
  );
}

export const supportChat: Workload = {
  name: 'support-chat',
  description: 'Many people chatting at once under one system prompt',
  steps: (random) =>
    briskChats(random, appendTo([text(random, random.scale(1200, 5000))]), random.int(16, 24)),
};

export const slowReplies: Workload = {
  name: 'slow-replies',
  description: 'People who take about ten minutes to answer, and sometimes an hour',
  steps(random) {
    const prompt = appendTo([text(random, random.scale(1500, 6000))]);
    const replyMs = random.scale(8 * MINUTE, 18 * MINUTE);
    const pace = { count: random.int(11, 16), meanGapMs: random.scale(15 * MINUTE, 60 * MINUTE) };
    return arrivals(random, pace, (startMs) =>
      chat(random, { startMs, turns: random.int(3, 12), replyMs, prompt }),
    );
  },
};

export const slidingWindow: Workload = {
  name: 'sliding-window',
  description: 'Long chats that send only their last few exchanges',
  steps(random) {
    const system = [text(random, random.scale(1200, 3500))];
    const kept = 2 * random.int(3, 8);
    const prompt: Chat['prompt'] = (history, asked) => appendTo(system)(history.slice(-kept), asked, 0);
    return arrivals(random, { count: random.int(4, 6), meanGapMs: 5 * MINUTE }, (startMs) =>
      chat(random, { startMs, turns: random.int(12, 35), replyMs: 40 * SECOND, prompt }),
    );
  },
};

function clock(atMs: number): string {
  return `Current time: ${new Date(CLOCK_START + atMs).toISOString()}`;
}

export const clockAfterSystem: Workload = {
  name: 'clock-after-system',
  description: 'Chats with the time in a last system block',
  steps(random) {
    const rules = text(random, random.scale(1500, 6000));
    const prompt: Chat['prompt'] = (history, asked, atMs) =>
      appendTo([rules, clock(atMs)])(history, asked, atMs);
    return briskChats(random, prompt, random.int(14, 20));
  },
};

export const clockOpensSystem: Workload = {
  name: 'clock-opens-system',
  description: 'Chats with the time on the first line of the system prompt, so that no prefix repeats',
  steps(random) {
    const rules = text(random, random.scale(1200, 4000));
    const prompt: Chat['prompt'] = (history, asked, atMs) =>
      appendTo([`${clock(atMs)}\n\n${rules}`])(history, asked, atMs);
    return briskChats(random, prompt, random.int(14, 20));
  },
};

export const retrievedContext: Workload = {
  name: 'retrieved-context',
  description: 'Chats with search results on the last turn only; the history keeps the bare questions',
  steps(random) {
    const system = [text(random, random.scale(600, 3000))];
    const inOneString = random.chance(0.5);
    const prompt: Chat['prompt'] = (history, asked) => {
      const passages = Array.from({ length: random.int(3, 8) }, () => text(random, random.scale(200, 800)));
      const blocks = [...passages, asked];
      return { system, messages: [...history, inOneString ? user(blocks.join('\n\n')) : user(...blocks)] };
    };
    return briskChats(random, prompt, random.int(14, 20));
  },
};

export const branching: Workload = {
  name: 'branching',
  description: 'Chats in which people regenerate answers and edit earlier questions',
  steps(random) {
    const system = [text(random, random.scale(500, 3000))];
    const editChance = random.int(15, 35) / 100;
    return arrivals(random, { count: random.int(6, 9), meanGapMs: 4 * MINUTE }, (startMs) => {
      let messages = [user(text(random, random.scale(300, 4000)))];
      let atMs = startMs;
      return Array.from({ length: random.int(6, 20) }, () => {
        const step = single(atMs, { system, messages });
        atMs += random.around(40 * SECOND);
        const regenerate = random.chance(0.15);
        if (regenerate) return step;
        const edit = messages.length > 1 && random.chance(editChance);
        const history = edit
          ? messages.slice(0, 2 * random.int(1, (messages.length - 1) / 2))
          : [...messages, answer(random)];
        messages = [...history, user(question(random))];
        return step;
      });
    });
  },
};
