import { asObject, asObjects, asParts, asString, isSet, type Json } from '../json.ts';
import { answerOpening, type Block } from '../prompt/lay-out.ts';
import { type Content, renderSettings, renderValue } from '../prompt/render-value.ts';

const MESSAGE_TOKENS = 4;
const TEXT_TYPES = new Set(['text', 'input_text', 'output_text']);
const DEVELOPER_ROLES = new Set(['system', 'developer']);

export interface GptBlock extends Block {
  section: 'tools' | 'format' | 'instructions' | 'input' | 'answer';
  /** The part, tool or item that was rendered, where the caller sent it in this request. */
  source?: Json | undefined;
  /** Set where implicit mode may put a breakpoint. */
  boundary?: 'opening' | 'turn' | undefined;
}

/** A Chat or Responses request, in the terms that the two have in common. */
export interface GptRequest {
  tools: Json[];
  format: unknown;
  effort: unknown;
  verbosity: unknown;
  instructions: string;
  /** Chat messages or Responses items, oldest first. */
  items: Json[];
  /** Items that the server supplied from an earlier response. Their markers are spent. */
  stored: Set<Json>;
}

export function serviceTier(body: Json): string {
  const tier = asString(body.service_tier);
  return tier === '' || tier === 'auto' ? 'default' : tier;
}

/** Hidden settings, tools, the output schema, instructions and then the conversation. */
export function renderRequest(request: GptRequest, body: Json, instructionsLast: boolean): GptBlock[] {
  const instructions: GptBlock[] = request.instructions
    ? [
        {
          text: request.instructions,
          fixedTokens: MESSAGE_TOKENS,
          context: 'instructions',
          section: 'instructions',
        },
      ]
    : [];
  const hasFormat = isSet(request.format) && asObject(request.format).type !== 'text';
  const format: GptBlock[] = hasFormat
    ? [{ ...renderValue(request.format), context: 'format', section: 'format' }]
    : [];
  const blocks = [
    ...renderTools(request.tools),
    ...format,
    ...(instructionsLast ? [] : instructions),
    ...renderItems(request),
    ...(instructionsLast ? instructions : []),
    { ...answerOpening(), section: 'answer' as const },
  ];
  const settings = [request.effort, request.verbosity, body.parallel_tool_calls ?? true, serviceTier(body)];
  if (blocks[0]) blocks[0].context += renderSettings(...settings);
  return blocks;
}

export function renderTools(tools: Json[]): GptBlock[] {
  return tools
    .filter((tool) => tool.defer_loading !== true)
    .map((tool) => ({ ...renderValue(tool), context: 'tool', section: 'tools', source: tool }));
}

/** The parts of an item that can carry a marker. */
export function partsOf(item: Json): Json[] {
  return item.type === 'reasoning' ? [] : asParts(item.content ?? item.output);
}

export function renderItem(item: Json): GptBlock[] {
  const role = asString(item.role) || asString(item.type);
  const parts = partsOf(item);
  const contents: [Content, Json | undefined][] = parts.map((part) => [renderPart(part), part]);
  for (const call of asObjects(item.tool_calls)) contents.push([renderValue(call), undefined]);
  if (contents.length === 0) contents.push([renderValue(essenceOf(item)), undefined]);
  const opening = renderSettings(role, item.name, item.tool_call_id ?? item.call_id);
  return contents.map(([{ text, fixedTokens }, source], index) => ({
    text,
    fixedTokens: fixedTokens + (index === 0 ? MESSAGE_TOKENS : 0),
    context: index === 0 ? opening : 'part',
    section: 'input',
    source,
  }));
}

function renderItems({ items, stored }: GptRequest): GptBlock[] {
  const firstTurn = items.findIndex(({ role }) => !DEVELOPER_ROLES.has(asString(role)));
  const lastOpening = (firstTurn < 0 ? items.length : firstTurn) - 1;
  return items.flatMap((item, index) => {
    const blocks = renderItem(item);
    if (stored.has(item)) for (const block of blocks) block.source = undefined;
    const last = blocks.at(-1);
    const endsTurn = item.role === 'user' || (isToolResult(item) && !isToolResult(items[index + 1]));
    if (last && endsTurn) last.boundary = 'turn';
    if (last && index === lastOpening) last.boundary = 'opening';
    return blocks;
  });
}

function isToolResult(item: Json | undefined): boolean {
  return item?.role === 'tool' || asString(item?.type).endsWith('_output');
}

function renderPart(part: Json): Content {
  if (TEXT_TYPES.has(asString(part.type))) return { text: asString(part.text), fixedTokens: 0 };
  return renderValue({ ...part, detail: part.detail === 'auto' ? null : part.detail });
}

/** An item without the bookkeeping that clients may or may not send back. */
function essenceOf(item: Json): Json {
  if (item.type === 'reasoning') return { type: item.type, id: item.id };
  if (item.type === 'item_reference') return item;
  return { ...item, id: null, status: null, parsed_arguments: null };
}
