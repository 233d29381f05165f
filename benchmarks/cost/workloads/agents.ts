import { assistant, identifier, text, tools, user } from '../../support/content.ts';
import { isJson } from '../../support/json.ts';
import type { Random } from '../../support/random.ts';
import {
  arrivals,
  type Json,
  type Message,
  MINUTE,
  SECOND,
  type Step,
  single,
  type Tool,
  type Workload,
} from '../../support/workload.ts';

interface Agent {
  system: string[];
  /** Asked again for every request. */
  listTools(): Tool[];
}

export function agentApp(random: Random): Agent {
  const toolset = tools(random, random.int(6, 18));
  return { system: [text(random, random.scale(1200, 6000))], listTools: () => toolset };
}

/** One task: rounds of tool calls, some parallel, with a person stepping in now and then. */
export function agentTask(random: Random, agent: Agent, startMs: number): Step[] {
  const messages: Message[] = [user(text(random, random.scale(30, 600)))];
  let atMs = startMs;
  return Array.from({ length: random.scale(4, 24) }, () => {
    const toolset = agent.listTools();
    const step = single(atMs, { tools: toolset, system: agent.system, messages: [...messages] });
    if (random.chance(0.1)) {
      messages.push(
        assistant(text(random, random.scale(80, 400))),
        user(text(random, random.scale(10, 150))),
      );
      atMs += random.around(MINUTE);
    } else {
      messages.push(...toolRound(random, toolset));
      atMs += random.around(8 * SECOND);
    }
    return step;
  });
}

function toolRound(random: Random, toolset: Tool[]): Message[] {
  const calls = Array.from({ length: random.chance(0.3) ? random.scale(2, 12) : 1 }, () => ({
    id: `call_${identifier(random)}`,
    name: random.pick(toolset).name,
    input: { query: text(random, random.scale(4, 60)), limit: random.int(1, 50) },
  }));
  const results = calls.map(({ id, name }) => ({ id, name, text: text(random, random.scale(20, 1500)) }));
  const remark = random.chance(0.6) && { text: text(random, random.scale(10, 120)) };
  return [
    { role: 'assistant', ...remark, calls },
    { role: 'tool', results },
  ];
}

/** Schema keywords in a new order, as from a server that keeps them in a hash map. */
function shuffleKeywords(random: Random, schema: Json): Json {
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (keyword !== 'properties' || !isJson(value)) return [keyword, value];
    const properties = Object.entries(value).map(([name, inner]) => [
      name,
      shuffleKeywords(random, inner as Json),
    ]);
    return [keyword, Object.fromEntries(properties)];
  });
  return Object.fromEntries(random.shuffle(entries));
}

export const agentLoop: Workload = {
  name: 'agent-loop',
  description: 'Overlapping agent tasks with parallel tool calls',
  steps(random) {
    const agent = agentApp(random);
    const pace = { count: random.int(6, 9), meanGapMs: random.scale(MINUTE, 6 * MINUTE) };
    return arrivals(random, pace, (atMs) => agentTask(random, agent, atMs));
  },
};

export const driftingTools: Workload = {
  name: 'drifting-tools',
  description: 'An agent whose tool servers answer in any order, one with unordered schema keywords',
  steps(random) {
    const servers = Array.from({ length: random.int(2, 4) }, () => tools(random, random.int(2, 6)));
    const unordered = tools(random, random.int(2, 4));
    const listTools = (): Tool[] => {
      const drifted = random.chance(0.3)
        ? unordered.map((tool) => ({ ...tool, parameters: shuffleKeywords(random, tool.parameters) }))
        : unordered;
      return random.shuffle([...servers, drifted]).flat();
    };
    const agent = { system: [text(random, random.scale(600, 4000))], listTools };
    const pace = { count: random.int(5, 8), meanGapMs: random.scale(MINUTE, 6 * MINUTE) };
    return arrivals(random, pace, (atMs) => agentTask(random, agent, atMs));
  },
};
