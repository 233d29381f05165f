import type { WireFormat } from '../pipeline/contract.ts';
import { createMessagesReader } from '../providers/anthropic/usage.ts';
import { createGenerateReader, createInteractionsReader } from '../providers/gemini/usage.ts';
import { createChatReader, createResponsesReader } from '../providers/openai/usage.ts';
import type { ResponseReader } from './usage-fields.ts';

const READERS: Record<WireFormat, () => ResponseReader> = {
  'anthropic.messages': createMessagesReader,
  'openai.chat': createChatReader,
  'openai.responses': createResponsesReader,
  'gemini.generate': createGenerateReader,
  'gemini.interactions': createInteractionsReader,
};

export function createReader(format: WireFormat): ResponseReader {
  return READERS[format]();
}
