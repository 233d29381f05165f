import type { WireFormat } from '../pipeline/contract.ts';
import { anthropicMessages } from './anthropic/dialect.ts';
import type { Dialect } from './dialect.ts';
import { geminiGenerate, geminiInteractions } from './gemini/dialect.ts';
import { openaiChat, openaiResponses } from './openai/dialect.ts';

export const dialects: Record<WireFormat, Dialect> = {
  'anthropic.messages': anthropicMessages,
  'openai.chat': openaiChat,
  'openai.responses': openaiResponses,
  'gemini.generate': geminiGenerate,
  'gemini.interactions': geminiInteractions,
};
