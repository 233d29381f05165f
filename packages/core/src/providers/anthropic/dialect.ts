import { objectOf } from '../../json.ts';
import { AUTOMATIC_RULES, type CacheRules, type Destination, type Dialect } from '../dialect.ts';
import { sortTools } from '../sort-tools.ts';
import { claudeRules, writeCacheControls } from './cache-control.ts';
import { readMessages } from './read.ts';

export const anthropicMessages: Dialect = {
  provider: 'anthropic',
  rules,
  sortTools,
  read: readMessages,
  write: (draft, prompt, { markers }) => writeCacheControls(draft, prompt, markers),
};

function rules(destination: Destination): CacheRules {
  const { request, endpoint, model } = destination;
  // Block markers are part of the format wherever Claude is served, gateways included.
  const isClaude = model
    ? model.regime === 'markers'
    : endpoint !== 'compatible' && /claude/.test(request.model);
  if (!isClaude && endpoint === 'compatible') return AUTOMATIC_RULES;
  const claude = claudeRules(destination, isClaude || endpoint === 'foundry');
  // A thread's first request may hold 5m markers that we no longer see, and a 1h one may not follow them.
  const continues = objectOf(request.body.thread).type === 'continue';
  return continues && claude.offered.length > 0 ? { ...claude, offered: ['short'] } : claude;
}
