import { asObjects, asParts, asString, isObject, type Json } from '../json.ts';
import { Digest, digestOf } from '../prompt/digest.ts';
import { renderValue } from '../prompt/render-value.ts';
import { isBillingHeader, isThinking, renderBlock } from './render-block.ts';

const SIGNATURE = /^bound\.(\w+)\.(\w+)$/;
const NO_EARLIER_THINKING = 'first';

export interface Binding {
  /** Thinking blocks that were signed under a different prompt. */
  mismatches: { block: Json; path: string }[];
  /** The signature for thinking that answers this prompt. */
  signature: string;
}

export function hasBoundThinking(body: Json): boolean {
  return asObjects(body.messages).some(({ content }) =>
    asObjects(content).some(({ signature }) => SIGNATURE.test(asString(signature))),
  );
}

/**
 * A signature names the prompt before it and the thinking block before it, so checking one needs no state.
 * Signatures that the simulator did not issue pass, which lets recorded and hand-made histories through.
 */
export function bindThinking(body: Json): Binding {
  const prompt = new Digest();
  const addBlock = (role: string, block: Json): void => {
    prompt.addField(role).addField(renderBlock(block).text.trim());
  };
  const tools = asObjects(body.tools).filter((tool) => tool.defer_loading !== true);
  for (const tool of tools.map((each) => renderValue(sortKeys(each)).text).sort()) prompt.addField(tool);
  asParts(body.system).forEach((block, index) => {
    if (!isBillingHeader(block, index)) addBlock('system', block);
  });

  const mismatches: Binding['mismatches'] = [];
  let earlier = NO_EARLIER_THINKING;
  asObjects(body.messages).forEach(({ role, content }, messageIndex) => {
    asParts(content).forEach((block, index) => {
      if (!isThinking(block)) {
        addBlock(asString(role), block);
        return;
      }
      const [, signedPrompt, signedEarlier] = SIGNATURE.exec(asString(block.signature)) ?? [];
      // The oldest thinking may be left out; a gap in the middle may not.
      const followsOn = earlier === NO_EARLIER_THINKING || signedEarlier === earlier;
      if (signedPrompt && (signedPrompt !== prompt.id() || !followsOn)) {
        mismatches.push({ block, path: `messages.${messageIndex}.content.${index}` });
      } else {
        earlier = digestOf(asString(block.signature));
      }
    });
  });
  return { mismatches, signature: `bound.${prompt.id()}.${earlier}` };
}

function sortKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(sortKeys);
  if (!isObject(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, sortKeys(value[key])]));
}
