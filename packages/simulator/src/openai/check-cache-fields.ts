import type { Exchange } from '../exchange.ts';
import { asObject, asString, isObject, isSet, type Json } from '../json.ts';
import type { Lifetime } from '../prompt/lay-out.ts';
import { badRequest, Rejection } from '../rejection.ts';
import type { GptModel } from './gpt-model.ts';
import { type GptRequest, partsOf, serviceTier } from './render-request.ts';

const MAX_KEY_LENGTH = 64;
const CACHE_FIELDS = ['prompt_cache_key', 'prompt_cache_retention', 'prompt_cache_options'];
const CHAT_OPTIONS = ['mode', 'ttl'];
const RESPONSES_OPTIONS = [...CHAT_OPTIONS, 'prewarm', 'comparison_response_id'];
const CHAT_MARKABLE = ['text', 'image_url', 'input_audio', 'file'];
const RESPONSES_MARKABLE = ['input_text', 'input_image', 'input_file', 'input_audio'];

/** Compatible hosts that refuse OpenAI's cache fields, and the status they answer with. */
const STRICT_HOSTS = new Map([
  ['api.groq.com', 400],
  ['generativelanguage.googleapis.com', 400],
  ['integrate.api.nvidia.com', 400],
  ['api.cerebras.ai', 422],
]);

/** Throws OpenAI's 400 for a cache field that this endpoint or model does not take. */
export function checkCacheFields(exchange: Exchange, request: GptRequest, model: GptModel): void {
  const { body } = exchange;
  const strictStatus = STRICT_HOSTS.get(exchange.url.hostname);
  const sent = CACHE_FIELDS.find((field) => isSet(body[field]));
  if (strictStatus && sent)
    throw new Rejection(strictStatus, `property '${sent}' is unsupported`, { param: sent });
  if (isSet(body.cache_control)) throw unknownParameter('cache_control');
  if (asString(body.prompt_cache_key).length > MAX_KEY_LENGTH) {
    throw invalidValue('prompt_cache_key', `a string with maximum length ${MAX_KEY_LENGTH}`);
  }
  const tier = serviceTier(body);
  if ((tier === 'flex' && model.version === 6.2) || (tier === 'ultrafast' && model.version !== 6.2)) {
    throw unsupported('service_tier');
  }
  checkRetention(body, model);
  checkOptions(exchange, model);
  checkBreakpoints(exchange, request, model);
}

/** The lifetime that a part's breakpoint asks for, if it has one. */
export function breakpointOf(part: Json | undefined, body: Json): Lifetime | undefined {
  const breakpoint = part?.prompt_cache_breakpoint;
  if (!isSet(breakpoint)) return undefined;
  return (asObject(breakpoint).ttl ?? asObject(body.prompt_cache_options).ttl) === '12h' ? 'long' : 'short';
}

function checkRetention(body: Json, model: GptModel): void {
  const param = 'prompt_cache_retention';
  const retention = body[param];
  if (!isSet(retention)) return;
  if (retention !== '24h' && retention !== 'in_memory') throw invalidValue(param, "'in_memory' or '24h'");
  if (retention === '24h' ? !model.takesDayRetention : model.version >= 5.5) throw unsupported(param);
  if (isSet(body.prompt_cache_options)) {
    throw badRequest(`${param} cannot be combined with prompt_cache_options.`, { param });
  }
}

function checkOptions({ api, body }: Exchange, model: GptModel): void {
  const param = 'prompt_cache_options';
  const options = body[param];
  if (!isSet(options)) return;
  if (!model.hasBreakpoints) throw unsupported(param);
  if (!isObject(options)) throw invalidValue(param, 'an object');
  checkKeys(options, api === 'openai.chat' ? CHAT_OPTIONS : RESPONSES_OPTIONS, param);
  if (isSet(options.mode) && options.mode !== 'implicit' && options.mode !== 'explicit') {
    throw invalidValue(`${param}.mode`, "'implicit' or 'explicit'");
  }
  checkTtl(options.ttl, api, param);
}

function checkBreakpoints({ api }: Exchange, request: GptRequest, model: GptModel): void {
  const field = 'prompt_cache_breakpoint';
  const refuseOn = (holder: Json, path: string): void => {
    if (isSet(holder[field])) throw unknownParameter(`${path}.${field}`);
  };
  const isChat = api === 'openai.chat';
  for (const [index, tool] of request.tools.entries()) refuseOn(tool, `tools[${index}]`);
  const sentItems = request.items.filter((item) => !request.stored.has(item));
  for (const [itemIndex, item] of sentItems.entries()) {
    const itemPath = `${isChat ? 'messages' : 'input'}[${itemIndex}]`;
    refuseOn(item, itemPath);
    if (typeof (item.content ?? item.output) === 'string') continue;
    for (const [index, part] of partsOf(item).entries()) {
      const path = `${itemPath}.${isSet(item.content) ? 'content' : 'output'}[${index}]`;
      if (!isChat && item.role === 'assistant' && part.type === 'input_text') {
        throw invalidValue(`${path}.type`, "'output_text' or 'refusal'");
      }
      if (!isSet(part[field])) continue;
      if (!(isChat ? CHAT_MARKABLE : RESPONSES_MARKABLE).includes(asString(part.type))) refuseOn(part, path);
      if (!model.hasBreakpoints) throw unsupported(field);
      const breakpoint = asObject(part[field]);
      checkKeys(breakpoint, CHAT_OPTIONS, `${path}.${field}`);
      if (breakpoint.mode !== 'explicit') throw invalidValue(`${path}.${field}.mode`, "'explicit'");
      checkTtl(breakpoint.ttl, api, `${path}.${field}`);
    }
  }
}

function checkKeys(object: Json, accepted: string[], path: string): void {
  const extra = Object.keys(object).find((key) => !accepted.includes(key));
  if (extra) throw unknownParameter(`${path}.${extra}`);
}

function checkTtl(ttl: unknown, api: Exchange['api'], path: string): void {
  const accepted = api === 'openai.chat' ? ['30m'] : ['30m', '12h'];
  if (isSet(ttl) && !accepted.includes(asString(ttl)))
    throw invalidValue(`${path}.ttl`, accepted.join(' or '));
}

function unknownParameter(param: string): Rejection {
  return badRequest(`Unknown parameter: '${param}'.`, { param, code: 'unknown_parameter' });
}

function unsupported(param: string): Rejection {
  return badRequest(`${param} is not supported on this model`, { param, code: 'invalid_parameter' });
}

function invalidValue(param: string, expected: string): Rejection {
  return badRequest(`Invalid '${param}': expected ${expected}.`, { param, code: 'invalid_value' });
}
