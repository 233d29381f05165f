import { asString, type Json } from '../json.ts';
import { Digest, digestOf } from '../prompt/digest.ts';
import { renderItem, renderTools } from './render-request.ts';

const BOUND_ID = /^rs_[a-z0-9]+_(\w+)_(\w+)_(\w+)$/;
const REASONS = ['model_mismatch', 'end_user_mismatch', 'prefix_mismatch'];

export interface ReasoningBinding {
  /** The items that the model still sees. */
  items: Json[];
  transformations: Json[];
  /** Ends the id of a reasoning item that answers this prompt. */
  idSuffix: string;
}

/** A reasoning item's id names its model, end user and prompt, so checking one needs no state. */
export function bindReasoning(modelId: string, body: Json, tools: Json[], items: Json[]): ReasoningBinding {
  const owner = [digestOf(modelId), digestOf(asString(body.safety_identifier ?? body.user))];
  const prompt = new Digest();
  for (const { text } of renderTools(tools)) prompt.addField(text);
  const transformations: Json[] = [];
  const kept = items.filter((item) => {
    if (item.type !== 'reasoning') {
      for (const { context, text } of renderItem(item)) prompt.addField(context).addField(text);
      return true;
    }
    const actual = [...owner, prompt.id()];
    const signed = BOUND_ID.exec(asString(item.id))?.slice(1) ?? actual;
    const reason = REASONS.find((_, index) => signed[index] !== actual[index]);
    if (reason) transformations.push({ id: item.id, type: 'reasoning', action: 'removed', reason });
    return !reason;
  });
  return { items: kept, transformations, idSuffix: `_${[...owner, prompt.id()].join('_')}` };
}
