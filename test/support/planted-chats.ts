// Applications and conversations of many shapes, in no provider's format.
import { assistant, identifier, text, tools, user } from '../../benchmarks/support/content.ts';
import { APIS, FORMATS } from './planted-rig.ts';

const STOCK_QUESTIONS = ['ok', 'continue', 'Go on.', 'yes', 'Thanks!'];
const STOCK_ANSWERS = ['ok', 'Simulated reply.', 'Done.'];
const FILLER = 'the same words fill every message of this application. '.repeat(3);

export function createApp(random) {
  const api = random.pick(APIS);
  const rules = text(random, api.startsWith('gemini') ? 2600 : 1400);
  return {
    api,
    model: random.pick(FORMATS[api].models),
    system: random.chance(0.3) ? [rules, text(random, 40)] : [rules],
    ...(random.chance(0.7) && { tools: tools(random, random.int(2, 4)) }),
  };
}

/** How one conversation talks. `next()` gives an answer and the turn after it. */
export function createVoice(random, app) {
  const size = random.pick([2, 8, 40, 200]);
  const [name, isTemplated] = [random.int(1, 1e6), random.chance(0.15)];
  let count = 0;
  const say = () =>
    isTemplated
      ? `Chat ${name}, message ${++count}: ${FILLER}`
      : text(random, random.scale(size / 2, size * 2));
  const stockQuestions = random.pick([0, 0, 0.4, 1]);
  const stockAnswer = random.pick([undefined, undefined, undefined, ...STOCK_ANSWERS]);
  const toolShare = app.tools ? random.pick([0, 0.3, 0.9]) : 0;
  const question = () => (random.chance(0.1) ? user(say(), say()) : user(say()));
  const answer = () => assistant(stockAnswer ?? say());
  const toolRound = () => {
    const calls = Array.from({ length: random.pick([1, 1, 1, 2, 5]) }, () => ({
      id: `call_${identifier(random)}`,
      name: random.pick(app.tools).name,
      input: { query: text(random, 3), limit: random.int(1, 9) },
    }));
    const results = calls.map(({ id, name }) => ({ id, name, text: text(random, random.scale(8, 200)) }));
    return [
      { role: 'assistant', calls },
      { role: 'tool', results },
    ];
  };
  return {
    question,
    answer,
    toolRound,
    opening: () => (random.chance(0.15) ? user(random.pick(['hi', 'Hello'])) : question()),
    next: () =>
      random.chance(toolShare)
        ? toolRound()
        : [answer(), random.chance(stockQuestions) ? user(random.pick(STOCK_QUESTIONS)) : question()],
  };
}

export function isStock({ blocks, text: said, calls }) {
  const phrases = [...STOCK_QUESTIONS, ...STOCK_ANSWERS, 'hi', 'Hello'];
  return !calls && phrases.includes(blocks?.[0] ?? said);
}

/** The message lists that a conversation of 1 to 40 turns sends. Many are first seen in their middle. */
export function converse(random, voice, start = [voice.opening()]) {
  const turns = [start];
  for (let left = random.scale(1, 40) - 1; left > 0; left--) turns.push([...turns.at(-1), ...voice.next()]);
  return turns.slice(-random.pick([1, 2, 3, 6]));
}

/** Merges the scripts at random, keeping each one's order. */
export function interleave(random, scripts) {
  const queues = scripts.map((script) => [...script]);
  return random.shuffle(queues.flatMap((queue) => queue.map(() => queue))).map((queue) => queue.shift());
}
