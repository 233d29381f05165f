import { objectsIn } from '../support/json.ts';
import type { Api } from '../support/render.ts';
import type { Json } from '../support/workload.ts';

/** One Anthropic message, or the run of OpenAI items that stands for one. */
export interface Turn {
  role: 'user' | 'assistant';
  items: Json[];
}

/** A request as the fixed rules see it. */
export interface Outline {
  tools: unknown;
  system: unknown;
  turns: Turn[];
}

/** Where a rule wants markers. */
export interface Marks {
  /** Anthropic's top-level `cache_control`. */
  automatic?: boolean;
  lastTool?: boolean;
  system?: 'last' | 'first-two';
  /** Indexes into the turns; those out of range are ignored. */
  turns?: number[];
  ttl?: '1h';
}

const UNMARKABLE_BLOCKS = ['thinking', 'redacted_thinking'];
const BREAKPOINT = { prompt_cache_breakpoint: { mode: 'explicit' } };

export function outline(params: Json, api: Api): Outline {
  const items = objectsIn(params.messages ?? params.input);
  const systemItem = api === 'anthropic.messages' ? undefined : items.find(isSystem);
  const turns: Turn[] = [];
  for (const item of items) {
    if (item === systemItem) continue;
    const role = item.role === 'assistant' || item.type === 'function_call' ? 'assistant' : 'user';
    const last = turns.at(-1);
    if (last?.role === role && api !== 'anthropic.messages') last.items.push(item);
    else turns.push({ role, items: [item] });
  }
  return { tools: params.tools, system: params.system ?? systemItem?.content, turns };
}

export function placeMarkers(params: Json, api: Api, marks: Marks): Json {
  return api === 'anthropic.messages' ? markAnthropic(params, marks) : markOpenAi(params, api, marks);
}

function markAnthropic(params: Json, { automatic, lastTool, system, turns = [], ttl }: Marks): Json {
  const marker = { cache_control: { type: 'ephemeral', ...(ttl && { ttl }) } };
  const marked: Json = { ...params, ...(automatic && marker) };
  if (lastTool && params.tools) marked.tools = markBlocks(params.tools, 'last', marker);
  if (system && params.system) marked.system = markBlocks(params.system, system, marker);
  marked.messages = objectsIn(params.messages).map((message, index) =>
    turns.includes(index) ? { ...message, content: markBlocks(message.content, 'last', marker) } : message,
  );
  return marked;
}

/**
 * A mark on the last turn is left to the implicit breakpoint, which also looks back. A rule with no such mark
 * gets explicit mode, and its deepest mark is repeated one exchange earlier, since only markers that are sent
 * again are looked up. Tools cannot be marked, and a mark on the model's turn moves to the turn before.
 */
function markOpenAi(params: Json, api: Api, marks: Marks): Json {
  const { turns } = outline(params, api);
  const wanted = marks.turns ?? [];
  const implicit = wanted.includes(turns.length - 1);
  const explicit = implicit
    ? wanted.filter((index) => index !== turns.length - 1)
    : [...wanted, Math.max(...wanted) - 2];
  const targets = explicit.map((index) =>
    turns[turns[index]?.role === 'user' ? index : index - 1]?.items.at(-1),
  );

  const [list, textType] = api === 'openai.chat' ? ['messages', 'text'] : ['input', 'input_text'];
  const items = objectsIn(params[list]).map((item) => {
    const which = isSystem(item) ? marks.system : targets.includes(item) && 'last';
    const field = item.type === 'function_call_output' ? 'output' : 'content';
    return which ? { ...item, [field]: markBlocks(item[field], which, BREAKPOINT, textType) } : item;
  });
  return { ...params, [list]: items, ...(!implicit && { prompt_cache_options: { mode: 'explicit' } }) };
}

function markBlocks(content: unknown, which: 'last' | 'first-two', marker: Json, textType = 'text'): unknown {
  if (!content) return content;
  const blocks = typeof content === 'string' ? [{ type: textType, text: content }] : objectsIn(content);
  const markable = blocks.filter(isMarkable);
  const chosen = which === 'last' ? markable.slice(-1) : markable.slice(0, 2);
  return blocks.map((block) => (chosen.includes(block) ? { ...block, ...marker } : block));
}

function isMarkable(block: Json): boolean {
  return !UNMARKABLE_BLOCKS.includes(String(block.type)) && block.text !== '' && !block.defer_loading;
}

function isSystem(item: Json): boolean {
  return item.role === 'system' || item.role === 'developer';
}
