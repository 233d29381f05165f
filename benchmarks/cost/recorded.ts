import { isJson, mapValues, objectsIn, without } from '../support/json.ts';
import {
  HOUR,
  type Json,
  type Message,
  type NativeRequest,
  type Prompt,
  SECOND,
  type Step,
  type Workload,
} from '../support/workload.ts';

interface Cassette {
  calls: { api: string; status: number; at: string | null; request: Json }[];
}

/** Longer than any default lifetime, so that each sequence starts cold as it did in its own project. */
const BETWEEN_SEQUENCES_MS = 2 * HOUR;
/** For calls recorded without a time. */
const BETWEEN_CALLS_MS = 5 * SECOND;

/**
 * Every recorded Anthropic sequence of two or more calls, without its markers, on one client. For OpenAI,
 * those made only of text and function tools. `undefined` where the recordings are absent.
 */
export async function loadRecorded(provider: 'anthropic' | 'openai'): Promise<Workload | undefined> {
  // By URL, because test support is untyped and must stay out of the type check.
  const recordings = await import(new URL('../../test/support/recordings.ts', import.meta.url).href);
  const cassettes: Cassette[] = recordings.loadCassettes();
  if (cassettes.length === 0) return undefined;

  const steps: Step[] = [];
  let sequences = 0;
  for (const cassette of cassettes) {
    const calls = cassette.calls.filter(
      ({ api, status, request }) => api === 'anthropic.messages' && status === 200 && request.max_tokens,
    );
    const requests = calls.map(({ request }) =>
      provider === 'anthropic' ? toNative(request) : toPrompt(request),
    );
    if (calls.length < 2 || !requests.every((request) => request !== undefined)) continue;

    let atMs = (steps.at(-1)?.atMs ?? 0) + BETWEEN_SEQUENCES_MS;
    for (const [index, request] of requests.entries()) {
      const gapMs = Date.parse(calls[index]?.at ?? '') - Date.parse(calls[index - 1]?.at ?? '');
      atMs += Number.isNaN(gapMs) ? BETWEEN_CALLS_MS : Math.max(SECOND, gapMs);
      steps.push({ atMs, requests: [request] });
    }
    sequences++;
  }
  const description = `${sequences} sequences (${steps.length} calls) from the tests of public projects`;
  return { name: 'recorded', description, steps: () => steps };
}

/** `undefined` for a request with system messages among the others, which only some models take. */
function toNative(request: Json): NativeRequest | undefined {
  if (objectsIn(request.messages).some((message) => message.role === 'system')) return undefined;
  return { params: stripMarkers(without(request, ['stream'])) as Json };
}

function stripMarkers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(stripMarkers);
  return isJson(value) ? mapValues(without(value, ['cache_control']), stripMarkers) : value;
}

function toPrompt(request: Json): Prompt | undefined {
  const tools = objectsIn(request.tools);
  const messages = objectsIn(request.messages);
  if (!tools.every((tool) => tool.input_schema) || !messages.every(isPortable)) return undefined;
  const functions = tools.map((tool) => ({
    name: String(tool.name),
    description: String(tool.description ?? ''),
    parameters: tool.input_schema as Json,
  }));
  const system = textsOf(request.system);
  return {
    ...(functions.length > 0 && { tools: functions }),
    ...(system.length > 0 && { system }),
    messages: messages.flatMap(toMessages),
  };
}

function isPortable({ role, content }: Json): boolean {
  const isText = (block: Json): boolean => block.type === 'text';
  const isPlainResult = (block: Json): boolean =>
    block.type === 'tool_result' && objectsIn(block.content).every(isText);
  return (
    role !== 'system' &&
    objectsIn(content).every((block) => isText(block) || block.type === 'tool_use' || isPlainResult(block))
  );
}

function toMessages({ role, content }: Json): Message[] {
  const texts = textsOf(content);
  if (role === 'assistant') {
    const calls = blocksOf(content, 'tool_use').map(({ id, name, input }) => ({
      id: String(id),
      name: String(name),
      input: input as Json,
    }));
    return [{ role, text: texts.join('\n') || undefined, ...(calls.length > 0 && { calls }) }];
  }
  // Only Gemini, for which these are not rendered, needs a result's name.
  const results = blocksOf(content, 'tool_result').map((block) => ({
    id: String(block.tool_use_id),
    name: '',
    text: textsOf(block.content).join('\n'),
  }));
  const messages: Message[] = results.length > 0 ? [{ role: 'tool', results }] : [];
  return texts.length > 0 ? [...messages, { role: 'user', blocks: texts }] : messages;
}

function blocksOf(content: unknown, type: string): Json[] {
  return objectsIn(content).filter((block) => block.type === type);
}

function textsOf(content: unknown): string[] {
  return typeof content === 'string'
    ? [content]
    : blocksOf(content, 'text').map((block) => String(block.text));
}
