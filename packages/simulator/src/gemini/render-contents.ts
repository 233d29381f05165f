import { asObject, asObjects, asString, isObject, type Json } from '../json.ts';
import type { Block } from '../prompt/lay-out.ts';
import { renderSettings, renderValue } from '../prompt/render-value.ts';

const TURN_TOKENS = 1;

/** The fields that an explicit cache holds. A generation request has the same ones. */
export interface GeminiPrompt {
  tools?: unknown;
  toolConfig?: unknown;
  systemInstruction?: unknown;
  contents?: unknown;
}

/** Tools, the system instruction, then the contents. */
export function renderContents({ tools, toolConfig, systemInstruction, contents }: GeminiPrompt): Block[] {
  const declarations = asObjects(tools).flatMap(({ functionDeclarations, ...others }) => [
    ...asObjects(functionDeclarations),
    ...(Object.keys(others).length > 0 ? [others] : []),
  ]);
  const turns = asObjects(contents).flatMap((content) =>
    renderTurn(asString(content.role) || 'user', content),
  );
  if (turns[0] && isObject(toolConfig)) turns[0].context += renderSettings(toolConfig);
  return [
    ...declarations.map((declaration) => ({ ...renderValue(declaration), context: 'tool' })),
    ...renderTurn('system', asObject(systemInstruction)),
    ...turns,
  ];
}

function renderTurn(role: string, content: Json): Block[] {
  return asObjects(content.parts).map((part, index) => {
    const isPlainText = typeof part.text === 'string' && Object.keys(part).length === 1;
    const { text, fixedTokens } = isPlainText
      ? { text: asString(part.text), fixedTokens: 0 }
      : renderValue(part);
    return index === 0
      ? { text, fixedTokens: fixedTokens + TURN_TOKENS, context: role }
      : { text, fixedTokens, context: 'part' };
  });
}
