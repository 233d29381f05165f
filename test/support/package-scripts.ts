// Programs that a user might write. Each makes two calls on the simulator and prints the library's totals.

const HANDBOOK = `'Answer from the handbook. '.repeat(1200)`;

const SDK_CALLS = {
  '@anthropic-ai/sdk': {
    client: `new sdk.Anthropic({ apiKey: 'dummy', fetch, dangerouslyAllowBrowser: true })`,
    call: `client.messages.create({ model: 'claude-sonnet-5-5', max_tokens: 9, system: ${HANDBOOK}, messages })`,
  },
  openai: {
    client: `new sdk.OpenAI({ apiKey: 'dummy', fetch, dangerouslyAllowBrowser: true })`,
    call: `client.responses.create({ model: 'gpt-6.1-sol', input: [{ role: 'developer', content: ${HANDBOOK} }, ...messages] })`,
  },
  '@google/genai': {
    client: `new sdk.GoogleGenAI({ apiKey: 'dummy', httpOptions: { fetch } })`,
    call: `client.models.generateContent({ model: 'gemini-3.8-flash', contents: content, config: { systemInstruction: ${HANDBOOK} } })`,
  },
};

export const SDKS = Object.keys(SDK_CALLS);

/** With `sdk` undefined, the calls are streamed through `guardian.fetch`. */
export function twoCalls({ sdk, format = 'module', options = '{}' } = {}) {
  const load = (name, from) =>
    format === 'module' ? `import * as ${name} from '${from}';` : `const ${name} = require('${from}');`;
  const streamed = `guardian.fetch(fetch)('https://api.anthropic.com/v1/messages', {
    method: 'POST',
    headers: { 'x-api-key': 'dummy', 'content-type': 'application/json' },
    body: JSON.stringify({ model: 'claude-sonnet-5-5', max_tokens: 9, stream: true, system: ${HANDBOOK}, messages }),
  }).then((response) => response.text())`;
  return `
    ${load('library', 'cacheguardian')}
    ${load('simulator', 'cacheguardian/simulator')}
    ${sdk ? load('sdk', sdk) : ''}
    (async () => {
      const { fetch, now } = simulator.createSimulator({ implicitHitRate: 1 });
      const guardian = library.createGuardian({ now, ...${options} });
      ${sdk ? `const client = guardian.wrap(${SDK_CALLS[sdk].client});` : ''}
      for (const content of ['How do I book leave?', 'Who approves it?']) {
        const messages = [{ role: 'user', content }];
        await ${sdk ? SDK_CALLS[sdk].call : streamed};
      }
      await guardian.close();
      const { calls, hitRate } = guardian.stats();
      return JSON.stringify({ calls, secondWasCached: hitRate > 0.3 });
    })().catch((error) => String(error.stack)).then((line) => console.log(line));`;
}

export const TWO_CALLS_OUTPUT = '{"calls":2,"secondWasCached":true}';
