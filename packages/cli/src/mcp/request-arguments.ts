import * as z from 'zod';
import { arrayOf, type JsonObject, objectOf, stringOf } from '../../../core/src/json.ts';
import type { OutgoingRequest } from '../../../core/src/pipeline/contract.ts';
import { describeRequest } from '../input/describe-request.ts';
import { UserError } from '../user-error.ts';

/** Its markers suit every current Claude model. */
const ASSUMED_MODEL = 'claude-sonnet-4-6';

export const jsonObject = z.record(z.string(), z.unknown());

export const requestArguments = z.looseObject({
  request: jsonObject.optional().describe('A whole request body for Anthropic, OpenAI or Gemini.'),
  messages: z.array(jsonObject).optional().describe('The conversation, in place of request.'),
  system: z
    .union([z.string(), z.array(jsonObject)])
    .optional()
    .describe('The system prompt, with messages.'),
  tools: z.array(jsonObject).optional().describe('The tool definitions, with messages.'),
  model: z.string().optional().describe(`The model id. ${ASSUMED_MODEL} is assumed if nothing names one.`),
});

/** Takes a whole `request`, its fields one by one, or both. */
export function requestOf({ request, ...fields }: JsonObject): OutgoingRequest {
  const { model, ...besidesModel } = fields;
  const given = objectOf(request);
  // A Gemini body has no model field, so one given beside it stays out of it.
  const body = 'contents' in given ? { ...given, ...besidesModel } : { ...given, ...fields };
  const clues = { model: stringOf(model), defaultModel: ASSUMED_MODEL };
  const described = describeRequest(withSystemMessage(body), clues);
  if (described) return described;
  throw new UserError('Give messages, or a request that has messages, input or contents.');
}

/** OpenAI's Chat format has no `system` field. */
function withSystemMessage(body: JsonObject): JsonObject {
  const { system, ...rest } = body;
  if (system === undefined || !/^(?:openai\/)?(?:gpt|o\d)/.test(stringOf(body.model) ?? '') || !body.messages)
    return body;
  return { ...rest, messages: [{ role: 'system', content: system }, ...arrayOf(body.messages)] };
}
