// The record of one cache and who uses it, on disk and in Redis. A stored format: see docs/formats.md.
import { arrayOf, objectOf } from '../json.ts';
import { hasFields } from '../memory/records.ts';

const FORMAT_VERSION = 1;
const MAX_STORED_LEASES = 1_000;
/** It goes into the path of our requests. */
const CACHE_NAME = /^(?:projects\/[\w.:-]+\/locations\/[\w-]+\/)?cachedContents\/[\w-]+$/;
const LABEL = /^cacheguardian-v1\.([\w-]+)(?:\.([\w-]+)\.([1-9]\d*))?$/;

/** One guardian in one process. */
export interface Worker {
  id: string;
  /** Empty, with a `pid` of 0, where there are no processes to ask about. */
  machine: string;
  pid: number;
}

export interface User extends Worker {
  /** It counts as using the cache until then, or until its process ends. */
  until: number;
}

export interface Lease {
  /** Random, and part of the cache's display name. */
  id: string;
  scope: string;
  /** The digest by which a request finds it, and that of its exact text, which decides. */
  prefix: string;
  exact: string;
  /** Absent while the cache is being created. */
  name?: string;
  tokens: number;
  createdAt: number;
  expiresAt: number;
  /** Recorded in Redis, so only Redis knows all its users. */
  shared: boolean;
  /** Deleted or dead. It is kept until it would have expired, so that no stale copy revives it. */
  ended: boolean;
  users: User[];
}

export type LiveLease = Lease & { name: string };

export function isLive(lease: Lease, now: number): lease is LiveLease {
  return lease.name !== undefined && !lease.ended && lease.expiresAt > now;
}

export function amend(leases: readonly Lease[], id: string, change: (lease: Lease) => Lease): Lease[] {
  return leases.map((lease) => (lease.id === id ? change(lease) : lease));
}

export function withUser(lease: Lease, user: User): Lease {
  return { ...lease, users: [...lease.users.filter(({ id }) => id !== user.id), user] };
}

/** `stored`, with what this worker knows better: the store may have been away, emptied or read too early. */
export function merge(stored: readonly Lease[], known: readonly Lease[], workerId: string): Lease[] {
  const merged = new Map(stored.map((lease) => [lease.id, lease]));
  for (const lease of known) {
    const own = lease.users.find(({ id }) => id === workerId);
    const other = merged.get(lease.id);
    if (!other && own) merged.set(lease.id, lease);
    if (!other) continue;
    const joined = {
      ...(other.name === undefined && lease.name !== undefined ? lease : other),
      expiresAt: Math.max(other.expiresAt, lease.expiresAt),
      shared: other.shared || lease.shared,
      ended: other.ended || lease.ended,
    };
    merged.set(lease.id, own ? withUser(joined, own) : joined);
  }
  return [...merged.values()];
}

export function withoutLapsed(leases: readonly Lease[], now: number): Lease[] {
  return leases
    .filter(({ expiresAt }) => expiresAt > now)
    .map((lease) => ({ ...lease, users: lease.users.filter(({ until }) => until > now) }));
}

/** The cache's display name. One that could be recorded nowhere also names its process. */
export function labelOf(id: string, unrecordedBy?: Worker): string {
  const owner = unrecordedBy?.machine ? `.${unrecordedBy.machine}.${unrecordedBy.pid}` : '';
  return `cacheguardian-v1.${id}${owner}`;
}

export function readLabel(displayName = ''): { id: string; unrecordedBy?: Worker } | undefined {
  const [, id, machine, pid] = LABEL.exec(displayName) ?? [];
  if (!id) return undefined;
  return machine ? { id, unrecordedBy: { id: '', machine, pid: Number(pid) } } : { id };
}

export function writeLeases(leases: readonly Lease[]): string {
  return JSON.stringify({ version: FORMAT_VERSION, caches: leases.slice(-MAX_STORED_LEASES) });
}

/** The valid entries, and what was wrong with the rest. */
export function readLeases(text: string | undefined): { leases: Lease[]; flaw?: 'corrupt' | 'newer' } {
  if (text === undefined) return { leases: [] };
  try {
    const { version, caches } = objectOf(JSON.parse(text));
    if (typeof version === 'number' && version > FORMAT_VERSION) return { leases: [], flaw: 'newer' };
    const leases = version === FORMAT_VERSION ? arrayOf(caches).filter(isLease) : [];
    return Array.isArray(caches) && caches.length === leases.length
      ? { leases }
      : { leases, flaw: 'corrupt' };
  } catch {
    return { leases: [], flaw: 'corrupt' };
  }
}

export function isCacheName(name: string): boolean {
  return CACHE_NAME.test(name);
}

function isLease(value: unknown): value is Lease {
  const fields = {
    id: 'string',
    scope: 'string',
    prefix: 'string',
    exact: 'string',
    name: 'string?',
    tokens: 'number',
    createdAt: 'number',
    expiresAt: 'number',
    shared: 'boolean',
    ended: 'boolean',
  };
  return (
    hasFields(value, fields) &&
    (value.name === undefined || isCacheName(value.name as string)) &&
    Array.isArray(value.users) &&
    value.users.every((user) =>
      hasFields(user, { id: 'string', machine: 'string', pid: 'number', until: 'number' }),
    )
  );
}
