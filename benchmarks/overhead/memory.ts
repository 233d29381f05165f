import { randomBytes } from 'node:crypto';
import { stats, wrap } from '../../packages/core/src/index.ts';
import { createClient, send } from '../support/clients.ts';
import type { Target } from '../support/report.ts';
import type { Json } from '../support/workload.ts';
import { MODELS, OPTIONS, plainSender, type Send, senderOf, wrappedClient } from './instant.ts';
import { interleaved, unseen } from './traffic.ts';

const API = 'anthropic.messages';
const MIB = 2 ** 20;
const IMAGE_MIB = 16;
const STREAM_MIB = 256;

/** Needs `--expose-gc`. */
function heldMib(): number {
  (globalThis.gc as () => void)();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / MIB;
}

const mib = (value: number): string => `${value.toFixed(1)} MiB`;
const request = (rest: Json): Json => ({ model: MODELS[API], max_tokens: 100, ...rest });

function* distinctApplications(count: number): Generator<Json> {
  const letters = (length: number): string => randomBytes(length).toString('base64').replace(/\d/g, '語');
  for (let made = 0; made < count; made++) {
    const input_schema = { type: 'object', properties: { [letters(9)]: {}, [letters(9)]: {} } };
    const messages = [{ role: 'user', content: letters(30) }];
    yield request({ tools: [{ name: letters(9), input_schema }], system: letters(600), messages });
  }
}

/** Unique traffic of three shapes through one client, each enough to fill what it touches. */
export async function measureHeap(): Promise<Target[]> {
  const client = wrappedClient(API);
  const sendOne = senderOf(client, API);
  const start = heldMib();
  let peak = 0;
  for (const traffic of [distinctApplications(40_000), interleaved(API, 1, 40_000, 1), unseen(API, 600)]) {
    let sent = 0;
    for (const params of traffic) {
      await sendOne(params);
      if (++sent % 5_000 === 0 || sent === 600) peak = Math.max(peak, heldMib() - start);
    }
  }
  const measured = `${mib(peak)} at most over ${stats(client).calls} calls`;
  return [{ claim: 'the heap grows by at most 100 MiB under unique traffic', met: peak <= 100, measured }];
}

/** What one call allocates, garbage included. */
export async function measureMedia(): Promise<Target[]> {
  const allocatedBy = async (sendOne: Send): Promise<number> => {
    const data = JSON.parse(JSON.stringify(randomBytes(IMAGE_MIB * MIB * 0.75).toString('base64')));
    const image = { type: 'image', source: { type: 'base64', media_type: 'image/png', data } };
    const params = request({
      messages: [{ role: 'user', content: [image, { type: 'text', text: 'What is this?' }] }],
    });
    // The random bytes are freed only some time after they are collected.
    heldMib();
    await new Promise((resolve) => setTimeout(resolve, 200));
    const before = heldMib();
    await sendOne(params);
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / MIB - before;
  };
  const senders = [plainSender(API), senderOf(wrappedClient(API), API)] as const;
  for (const sendOne of senders) await sendOne(request({ messages: [{ role: 'user', content: 'Hello.' }] }));
  const plain = await allocatedBy(senders[0]);
  const extra = (await allocatedBy(senders[1])) - plain;
  return [
    {
      claim: `a ${IMAGE_MIB} MiB image is not copied`,
      met: extra < IMAGE_MIB / 4,
      measured: `${mib(extra)} more than plain`,
    },
  ];
}

export async function measureStream(): Promise<Target[]> {
  const delta = {
    type: 'content_block_delta',
    index: 0,
    delta: { type: 'text_delta', text: 'x'.repeat(16_384) },
  };
  const event = `event: content_block_delta\ndata: ${JSON.stringify(delta)}\n\n`;
  const total = Math.ceil((STREAM_MIB * MIB) / event.length);
  let produced = 0;
  const endless: typeof fetch = async () => {
    const pull = (controller: ReadableStreamDefaultController): void =>
      produced++ < total ? controller.enqueue(new TextEncoder().encode(event)) : controller.close();
    return new Response(new ReadableStream({ pull }), { headers: { 'content-type': 'text/event-stream' } });
  };
  const params = request({ stream: true, messages: [{ role: 'user', content: 'Go on.' }] });
  const stream = await send(wrap(createClient(API, endless), OPTIONS), API, params);
  const start = heldMib();
  let [consumed, lead, peak] = [0, 0, 0];
  for await (const _ of stream as AsyncIterable<unknown>) {
    lead = Math.max(lead, produced - ++consumed);
    if (consumed % 2_000 === 0) peak = Math.max(peak, heldMib() - start);
  }
  const measured = `${mib(peak)} held, at most ${lead} events read ahead`;
  return [{ claim: `a ${STREAM_MIB} MiB stream is not buffered`, met: peak < 8 && lead <= 4, measured }];
}
