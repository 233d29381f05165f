import type { Json, Message, NativeRequest, Prompt } from './workload.ts';

export type Api = 'anthropic.messages' | 'openai.chat' | 'openai.responses' | 'gemini.generate';

const MAX_OUTPUT_TOKENS = 1024;
/** Gemini 3 refuses a past function call that comes back without one. */
const THOUGHT_SIGNATURE = btoa('simulated');

/** The parameters that an application would pass to that SDK. */
export function render(request: Prompt | NativeRequest, api: Api, model: string): Json {
  return 'params' in request ? { ...request.params, model } : { model, ...RENDERERS[api](request) };
}

const RENDERERS: Record<Api, (prompt: Prompt) => Json> = {
  'anthropic.messages': ({ tools, system, messages }) => ({
    max_tokens: MAX_OUTPUT_TOKENS,
    ...(tools && { tools: tools.map(({ parameters, ...tool }) => ({ ...tool, input_schema: parameters })) }),
    ...(system && { system: content(system, 'text') }),
    messages: messages.map(anthropicMessage),
  }),
  'openai.chat': ({ tools, system, messages }) => ({
    ...(tools && { tools: tools.map((tool) => ({ type: 'function', function: tool })) }),
    messages: [
      ...(system ? [{ role: 'system', content: content(system, 'text') }] : []),
      ...messages.flatMap(chatMessages),
    ],
  }),
  // A developer message, because `instructions` cannot carry a breakpoint.
  'openai.responses': ({ tools, system, messages }) => ({
    ...(tools && { tools: tools.map((tool) => ({ type: 'function', ...tool, strict: false })) }),
    input: [
      ...(system ? [{ role: 'developer', content: content(system, 'input_text') }] : []),
      ...messages.flatMap(responsesItems),
    ],
  }),
  'gemini.generate': ({ tools, system, messages }) => {
    const functionDeclarations = tools?.map(({ parameters, ...tool }) => ({
      ...tool,
      parametersJsonSchema: parameters,
    }));
    return {
      contents: messages.map(geminiContent),
      config: {
        ...(system && { systemInstruction: { parts: system.map((text) => ({ text })) } }),
        ...(tools && { tools: [{ functionDeclarations }] }),
      },
    };
  },
};

function content(blocks: string[], type: string): unknown {
  return blocks.length === 1 ? blocks[0] : blocks.map((text) => ({ type, text }));
}

function anthropicMessage(message: Message): Json {
  if (message.role === 'user') return { role: 'user', content: content(message.blocks, 'text') };
  if (message.role === 'tool') {
    return {
      role: 'user',
      content: message.results.map(({ id, text }) => ({
        type: 'tool_result',
        tool_use_id: id,
        content: text,
      })),
    };
  }
  const { text, calls = [] } = message;
  const uses = calls.map((call) => ({ type: 'tool_use', ...call }));
  return { role: 'assistant', content: [...(text ? [{ type: 'text', text }] : []), ...uses] };
}

function chatMessages(message: Message): Json[] {
  if (message.role === 'user') return [{ role: 'user', content: content(message.blocks, 'text') }];
  if (message.role === 'tool') {
    return message.results.map(({ id, text }) => ({ role: 'tool', tool_call_id: id, content: text }));
  }
  const calls = message.calls?.map(({ id, name, input }) => ({
    id,
    type: 'function',
    function: { name, arguments: JSON.stringify(input) },
  }));
  return [{ role: 'assistant', content: message.text ?? null, ...(calls && { tool_calls: calls }) }];
}

function responsesItems(message: Message): Json[] {
  if (message.role === 'user') return [{ role: 'user', content: content(message.blocks, 'input_text') }];
  if (message.role === 'tool') {
    return message.results.map(({ id, text }) => ({
      type: 'function_call_output',
      call_id: id,
      output: text,
    }));
  }
  const calls = (message.calls ?? []).map(({ id, name, input }) => ({
    type: 'function_call',
    call_id: id,
    name,
    arguments: JSON.stringify(input),
  }));
  return [...(message.text ? [{ role: 'assistant', content: message.text }] : []), ...calls];
}

function geminiContent(message: Message): Json {
  if (message.role === 'user') return { role: 'user', parts: message.blocks.map((text) => ({ text })) };
  if (message.role === 'tool') {
    const parts = message.results.map(({ id, name, text }) => ({
      functionResponse: { id, name, response: { output: text } },
    }));
    return { role: 'user', parts };
  }
  const { text, calls = [] } = message;
  const uses = calls.map(({ id, name, input }) => ({
    functionCall: { id, name, args: input },
    thoughtSignature: THOUGHT_SIGNATURE,
  }));
  return { role: 'model', parts: [...(text ? [{ text }] : []), ...uses] };
}
