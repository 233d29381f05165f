import { type Prompt, promptOfTurn } from '../demo/conversation.ts';

export interface Check {
  name: string;
  prompt: Prompt;
}

/** Requests to send in order, which between them should miss, hit, break and fall below the minimum. */
export function checksOf(session: string): Check[] {
  const edited = (turn: number): Prompt => {
    const prompt = promptOfTurn(turn, session);
    return { ...prompt, system: `The shop is closed for stocktaking.\n${prompt.system}` };
  };
  const short: Prompt = { tools: [], system: `You work on ${session}.`, history: [], question: 'Say hello.' };
  return [
    { name: 'first request', prompt: promptOfTurn(0, session) },
    { name: 'next turn, tools shuffled', prompt: promptOfTurn(1, session) },
    { name: 'a third turn', prompt: promptOfTurn(2, session) },
    { name: 'system prompt edited', prompt: edited(3) },
    { name: 'the turn after the edit', prompt: edited(4) },
    { name: 'a short prompt', prompt: short },
    { name: 'the short prompt again', prompt: short },
  ];
}
