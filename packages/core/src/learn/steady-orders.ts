import type { Memory } from '../memory/memory.ts';
import type { OrderRecord } from '../memory/records.ts';
import type { Subject } from '../recall/subject.ts';

/** A tool's new key order wins once it has arrived this many times in a row, which drift does not do. */
const LASTING_STREAK = 20;

/** The key order to send for each segment: the one first sent for the same content. Learns from this request. */
export function steadyOrders({ scope, nodes, orders, steady }: Subject, memory: Memory): string[] {
  if (!steady) return orders;
  return orders.map((arrived, index) => {
    const node = nodes[index];
    if (!arrived || !node) return arrived;
    const known = memory.orders.get(node.content);
    // A past input is a record of what the model wrote, so there is no such thing as a deliberate change.
    if (known && (node.section !== 'tools' || (known.order === arrived && !known.rival))) return known.order;
    const change =
      node.section === 'tools' ? withArrival : (record?: OrderRecord) => record ?? { order: arrived };
    memory.orders.update(scope, node.content, (record) => change(record, arrived));
    return memory.orders.get(node.content)?.order ?? arrived;
  });
}

function withArrival(record: OrderRecord | undefined, arrived: string): OrderRecord {
  if (!record || record.order === arrived) return { order: arrived };
  const streak = record.rival === arrived ? (record.streak ?? 0) + 1 : 1;
  return streak >= LASTING_STREAK ? { order: arrived } : { order: record.order, rival: arrived, streak };
}

/** The key orders settled on so far, for a call of our own, which is no arrival to learn from. */
export function knownOrders({ nodes, orders }: Subject, memory: Memory): string[] {
  return nodes.map(({ content }, index) =>
    orders[index] ? (memory.orders.get(content)?.order ?? orders[index]) : '',
  );
}
