import type Anthropic from '@anthropic-ai/sdk';
import type { GenerateContentParameters, GoogleGenAI } from '@google/genai';
import type OpenAI from 'openai';
import { type Api, MAX_OUTPUT_TOKENS } from './api.ts';

const anthropic: Api<{ default: typeof Anthropic }, Anthropic, Anthropic.MessageCreateParamsNonStreaming> = {
  label: 'Anthropic',
  model: 'claude-sonnet-5-5',
  sdkName: '@anthropic-ai/sdk',
  keyVariables: ['ANTHROPIC_API_KEY'],
  baseUrlVariable: 'ANTHROPIC_BASE_URL',
  baseUrl: 'https://api.anthropic.com',
  toParams: ({ tools, system, history, question }) => ({
    model: anthropic.model,
    max_tokens: MAX_OUTPUT_TOKENS,
    tools: tools.map(({ schema, ...tool }) => ({
      ...tool,
      input_schema: schema as Anthropic.Tool.InputSchema,
    })),
    system,
    messages: [
      ...history.flatMap(({ question, call, result, answer }): Anthropic.MessageParam[] => [
        { role: 'user', content: question },
        { role: 'assistant', content: [{ type: 'tool_use', ...call }] },
        { role: 'user', content: [{ type: 'tool_result', tool_use_id: call.id, content: result }] },
        { role: 'assistant', content: answer },
      ]),
      { role: 'user', content: question },
    ],
  }),
  createClient: (sdk, { apiKey, baseUrl, fetch }) =>
    new sdk.default({ apiKey, authToken: null, baseURL: baseUrl, fetch, maxRetries: 0 }),
  send: (client, params) => client.messages.create(params),
  toHttp: (body, apiKey) => ({
    path: '/v1/messages',
    headers: { 'x-api-key': apiKey, 'anthropic-version': '2023-06-01' },
    body,
  }),
};

const openai: Api<{ default: typeof OpenAI }, OpenAI, OpenAI.Responses.ResponseCreateParamsNonStreaming> = {
  label: 'OpenAI',
  model: 'gpt-6.1-sol',
  sdkName: 'openai',
  keyVariables: ['OPENAI_API_KEY'],
  baseUrlVariable: 'OPENAI_BASE_URL',
  baseUrl: 'https://api.openai.com/v1',
  toParams: ({ tools, system, history, question }) => ({
    model: openai.model,
    max_output_tokens: MAX_OUTPUT_TOKENS,
    // A project may default to a dearer tier.
    service_tier: 'default',
    store: false,
    tools: tools.map(({ schema, ...tool }) => ({
      type: 'function',
      ...tool,
      parameters: { ...schema },
      strict: false,
    })),
    input: [
      { role: 'developer', content: system },
      ...history.flatMap(
        ({ question, call, result, answer }): OpenAI.Responses.ResponseInput => [
          { role: 'user', content: question },
          { type: 'function_call', call_id: call.id, name: call.name, arguments: JSON.stringify(call.input) },
          { type: 'function_call_output', call_id: call.id, output: result },
          { role: 'assistant', content: answer },
        ],
      ),
      { role: 'user', content: question },
    ],
  }),
  createClient: (sdk, { apiKey, baseUrl, fetch }) =>
    new sdk.default({ apiKey, baseURL: baseUrl, fetch, maxRetries: 0 }),
  send: (client, params) => client.responses.create(params),
  toHttp: (body, apiKey) => ({ path: '/responses', headers: { authorization: `Bearer ${apiKey}` }, body }),
};

const gemini: Api<{ GoogleGenAI: typeof GoogleGenAI }, GoogleGenAI, GenerateContentParameters> = {
  label: 'Gemini',
  model: 'gemini-3.8-flash',
  sdkName: '@google/genai',
  keyVariables: ['GOOGLE_API_KEY', 'GEMINI_API_KEY'],
  baseUrlVariable: 'GOOGLE_GEMINI_BASE_URL',
  baseUrl: 'https://generativelanguage.googleapis.com',
  toParams({ tools, system, history, question }) {
    const functionDeclarations = tools.map(({ schema, ...tool }) => ({
      ...tool,
      parametersJsonSchema: schema,
    }));
    return {
      model: gemini.model,
      contents: [
        ...history.flatMap(({ question, call, result, answer }) => [
          { role: 'user', parts: [{ text: question }] },
          { role: 'model', parts: [{ functionCall: { name: call.name, args: { ...call.input } } }] },
          { role: 'user', parts: [{ functionResponse: { name: call.name, response: { output: result } } }] },
          { role: 'model', parts: [{ text: answer }] },
        ]),
        { role: 'user', parts: [{ text: question }] },
      ],
      config: {
        maxOutputTokens: MAX_OUTPUT_TOKENS,
        automaticContinuation: false,
        systemInstruction: { parts: [{ text: system }] },
        ...(tools.length > 0 && { tools: [{ functionDeclarations }] }),
      },
    };
  },
  createClient: (sdk, { apiKey, baseUrl, fetch }) =>
    new sdk.GoogleGenAI({ apiKey, vertexai: false, httpOptions: { baseUrl, fetch } }),
  send: (client, params) => client.models.generateContent(params),
  toHttp({ model, contents, config = {} }, apiKey) {
    const { systemInstruction, tools, maxOutputTokens } = config;
    return {
      path: `/v1beta/models/${model}:generateContent`,
      headers: { 'x-goog-api-key': apiKey },
      body: { contents, systemInstruction, tools, generationConfig: { maxOutputTokens } },
    };
  },
};

export const APIS: readonly Api[] = [anthropic, openai, gemini];
