import { AUTOMATIC_RULES, type CacheRules, type Destination, type Dialect } from '../dialect.ts';
import { sortTools } from '../sort-tools.ts';
import { readGenerate, readInteraction } from './read.ts';
import { sortDeclarations } from './tools.ts';

export const geminiGenerate: Dialect = {
  provider: 'gemini',
  rules,
  sortTools: sortDeclarations,
  read: (body, { request }) => readGenerate(body, request.model),
};

export const geminiInteractions: Dialect = {
  provider: 'gemini',
  rules,
  sortTools,
  read: (body, { request }) => readInteraction(body, request.model),
};

function rules({ model }: Destination): CacheRules {
  return { ...AUTOMATIC_RULES, minimumTokens: model?.minimumTokens ?? 4096 };
}
