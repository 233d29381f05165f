import { type JsonObject, objectOf } from '../../json.ts';
import type { Lifetime, Prompt } from '../../prompt/prompt.ts';
import type { PromptBuilder } from '../../prompt/prompt-builder.ts';
import { HOUR, MINUTE } from '../../time.ts';
import { claudeRules } from '../anthropic/cache-control.ts';
import { AUTOMATIC_RULES, type CacheRules, type Destination, type Dialect } from '../dialect.ts';
import { sortTools } from '../sort-tools.ts';
import { isClaudeOnGateway, isOpenAiHost } from './hosts.ts';
import { readChat } from './read-chat.ts';
import { noteImplicitBreakpoint } from './read-content.ts';
import { readResponses } from './read-responses.ts';
import { writeCallerKey, writeOpenAi } from './write.ts';

export const openaiChat: Dialect = {
  provider: 'openai',
  rules,
  writeEarly: writeCallerKey,
  sortTools,
  read: (body, destination) =>
    finish(readChat(body, destination.request.model, isClaudeOnGateway(destination)), body, destination),
  write: writeOpenAi,
};

export const openaiResponses: Dialect = {
  ...openaiChat,
  read: (body, destination) =>
    finish(readResponses(body, destination.request.model, destination.model), body, destination),
};

function finish(builder: PromptBuilder, body: JsonObject, destination: Destination): Prompt {
  if (destination.model?.regime === 'breakpoints') {
    const mayChooseMode = destination.mayEdit('prompt_cache_breakpoint') && isOpenAiHost(destination);
    noteImplicitBreakpoint(builder, body, mayChooseMode && destination.mayEdit('prompt_cache_options'));
  }
  return builder.prompt;
}

function rules(destination: Destination): CacheRules {
  const { request, endpoint, model, settings } = destination;
  const { body } = request;
  const sticky = endpoint === 'openrouter' && !pinsRoute(body) && !request.hasSessionHeader;
  const routing = sticky ? 'sticky' : 'none';
  const minimumTokens = model?.minimumTokens ?? AUTOMATIC_RULES.minimumTokens;

  if (isClaudeOnGateway(destination)) {
    return { ...claudeRules(destination, true), routing };
  }
  if (model?.regime === 'breakpoints') {
    // The 12h lifetime is documented for Responses only.
    const mayExtend = settings.extendedRetention && request.format === 'openai.responses';
    const lifetimes: Lifetime[] = mayExtend ? ['short', 'long'] : ['short'];
    // Breakpoints without a `ttl` take the request's, so beside the caller's 12h they would be bought at that price.
    const callerExtends = objectOf(body.prompt_cache_options).ttl === '12h';
    // A stored history is left to the implicit breakpoint, which finds entries that we could not mark again.
    const isStored = Boolean(body.previous_response_id || body.conversation);
    const mayMark = isOpenAiHost(destination) && !isStored && destination.mayEdit('prompt_cache_breakpoint');
    return {
      ...AUTOMATIC_RULES,
      marked: true,
      minimumTokens,
      lifetimes: { short: { ms: 30 * MINUTE, label: '30m' }, long: { ms: 12 * HOUR, label: '12h' } },
      longRenews: false,
      offered: !mayMark ? [] : callerExtends ? ['long'] : lifetimes,
      maxMarkers: 4,
      routing,
    };
  }
  if (model?.regime !== 'keyed') return { ...AUTOMATIC_RULES, minimumTokens, routing };
  // OpenAI's default is the 24h retention, which usually lasts about half an hour, where a model has it.
  const retained = model.retention24h && body.prompt_cache_retention !== 'in_memory';
  const lifetime = retained ? { ms: 30 * MINUTE, label: '30m' } : AUTOMATIC_RULES.lifetimes.short;
  return {
    ...AUTOMATIC_RULES,
    minimumTokens: Math.max(minimumTokens, model.stepTokens ?? 0),
    lifetimes: { short: lifetime, long: lifetime },
    stepTokens: model.stepTokens ?? 128,
    routing:
      isOpenAiHost(destination) && !body.prompt_cache_key && !settings.cacheKeyFn ? 'sharded' : routing,
  };
}

function pinsRoute(body: JsonObject): boolean {
  return Boolean(body.session_id || body.prompt_cache_key || objectOf(body.provider).order);
}
