import { LRUCache } from 'lru-cache';
import { objectOf, stringOf } from '../json.ts';
import type { SharedStore } from '../memory/shared-store.ts';
import type { Wanted } from '../memory/table.ts';
import type { CacheRegistry } from '../platform/cache-registry.ts';
import { MAX_TTL_MS } from './demand.ts';
import {
  type Lease,
  merge,
  readLeases,
  type User,
  type Worker,
  withoutLapsed,
  writeLeases,
} from './lease.ts';

const MAX_ACCOUNTS = 1_000;

/** Who else can see a change. */
export type Reach = 'redis' | 'disk' | 'process';
/** Must be pure: it runs again after a conflict, or on the next store down. */
export type LeaseChange = (leases: Lease[], reach: Reach) => Lease[];

export interface Changed {
  before: Lease[];
  after: Lease[];
  reach: Reach;
}

export interface Surroundings {
  shared: SharedStore | undefined;
  now(): number;
  warnOnce(message: string): void;
  /** Gives `undefined` where caches are not to be recorded on disk. */
  openRegistry(): Promise<CacheRegistry | undefined>;
}

/** Each account's leases: in Redis where it answers, else in the registry on disk, else in this process alone. */
export class Directory {
  /** Complete once any asynchronous method has resolved. */
  readonly worker: Worker = { id: randomId(), machine: '', pid: 0 };
  readonly #surroundings: Surroundings;
  readonly #views = new LRUCache<string, { leases: Lease[]; text?: string }>({
    maxSize: MAX_ACCOUNTS,
    sizeCalculation: () => 1,
  });
  #opening: Promise<void> | undefined;
  #warned = false;
  #registry: CacheRegistry | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** As last seen. */
  view(scope: string): Lease[] {
    return this.#views.get(scope)?.leases ?? [];
  }

  /** Edits the view at once. The next `change` carries the edit to the others. */
  note(scope: string, change: (leases: Lease[]) => Lease[]): void {
    this.#views.set(scope, { leases: change(this.view(scope)) });
  }

  want(scope: string): Wanted {
    return {
      sharedKey: keyOf(scope),
      receive: (text) => {
        if (text === this.#views.get(scope)?.text) return;
        this.#views.set(scope, { leases: this.#merged(scope, readLeases(text).leases), text });
      },
    };
  }

  hasEnded({ machine, pid }: Worker): boolean {
    return machine === this.#registry?.machine && pid > 0 && !this.#registry.isRunning(pid);
  }

  activeUsers({ users }: Lease): User[] {
    const now = this.#surroundings.now();
    return users.filter((user) => user.until > now && !this.hasEnded(user));
  }

  /** Reads both stores, writing nothing. Gives the leases that only the disk has. */
  async refresh(scope: string): Promise<Lease[]> {
    await this.#open();
    const [text] = (await this.#surroundings.shared?.read([keyOf(scope)])) ?? [];
    const onDisk = this.#readDisk().filter((lease) => lease.scope === scope && !lease.shared);
    if (text !== undefined) this.want(scope).receive(text);
    else if (!this.#surroundings.shared) this.note(scope, () => this.#merged(scope, onDisk));
    return onDisk;
  }

  /** Atomic among the workers within its reach. */
  change(scope: string, change: LeaseChange, widest: Reach = 'redis'): Promise<Changed> {
    const done = this.#queue.then(async () => {
      await this.#open();
      const shared = widest === 'redis' ? await this.#changeShared(scope, change) : undefined;
      const changed =
        shared ?? (await this.#changeDisk(scope, change)) ?? this.#apply(scope, [], change, 'process');
      this.note(scope, (noted) => carryEnded(changed.after, noted));
      if (shared) await this.#mirror(scope, shared.after);
      return changed;
    });
    this.#queue = done.catch(() => {});
    return done;
  }

  async #changeShared(scope: string, change: LeaseChange): Promise<Changed | undefined> {
    let changed: Changed | undefined;
    const share: LeaseChange = (leases, reach) =>
      change(leases, reach).map((lease) => ({ ...lease, shared: true }));
    const result = await this.#surroundings.shared?.transact(
      keyOf(scope),
      (text) => {
        const { leases, flaw } = readLeases(text);
        changed = flaw === 'newer' ? undefined : this.#apply(scope, leases, share, 'redis');
        return changed && writeLeases(changed.after);
      },
      2 * MAX_TTL_MS,
    );
    return result && changed;
  }

  async #changeDisk(scope: string, change: LeaseChange): Promise<Changed | undefined> {
    let changed: Changed | undefined;
    const isWritten = await this.#updateDisk(scope, (leases) => {
      changed = this.#apply(scope, leases, change, 'disk');
      return changed.after;
    });
    return isWritten ? changed : undefined;
  }

  /** Keeps this machine's part of what Redis holds on disk, to go on from if Redis goes away. */
  async #mirror(scope: string, shared: Lease[]): Promise<void> {
    await this.#updateDisk(scope, (leases) => {
      const isHere = ({ id, users }: Lease): boolean =>
        leases.some((lease) => lease.id === id) || users.some((user) => user.id === this.worker.id);
      return [
        ...leases.filter(({ id }) => !shared.some((lease) => lease.id === id)),
        ...shared.filter(isHere),
      ];
    });
  }

  #apply(scope: string, stored: Lease[], change: LeaseChange, reach: Reach): Changed {
    const before = reach === 'process' ? this.view(scope) : this.#merged(scope, stored);
    return { before, after: withoutLapsed(change(before, reach), this.#surroundings.now()), reach };
  }

  #merged(scope: string, stored: Lease[]): Lease[] {
    const own = stored.filter((lease) => lease.scope === scope);
    return withoutLapsed(merge(own, this.view(scope), this.worker.id), this.#surroundings.now());
  }

  #open(): Promise<void> {
    this.#opening ??= this.#surroundings.openRegistry().then(
      (registry) => {
        this.#registry = registry;
        if (registry) Object.assign(this.worker, { machine: registry.machine, pid: registry.pid });
      },
      (error: unknown) => this.#warnUnusable(error),
    );
    return this.#opening;
  }

  #readDisk(): Lease[] {
    try {
      return withoutLapsed(this.#parseDisk(this.#registry?.read()), this.#surroundings.now());
    } catch (error) {
      this.#warnUnusable(error);
      return [];
    }
  }

  async #updateDisk(scope: string, change: (leases: Lease[]) => Lease[]): Promise<boolean> {
    try {
      await this.#registry?.update((text) => {
        const all = this.#parseDisk(text);
        const now = this.#surroundings.now();
        // An injected clock that runs ahead must not age the entries of other applications.
        const others = withoutLapsed(
          all.filter((lease) => lease.scope !== scope),
          Math.min(now, Date.now()),
        );
        const own = withoutLapsed(
          all.filter((lease) => lease.scope === scope),
          now,
        );
        return writeLeases([...others, ...change(own)]);
      });
      return this.#registry !== undefined;
    } catch (error) {
      this.#warnUnusable(error);
      return false;
    }
  }

  #parseDisk(text: string | undefined): Lease[] {
    const { leases, flaw } = readLeases(text);
    if (flaw === 'newer') throw Object.assign(new Error(), { code: 'a newer version wrote it' });
    if (flaw) {
      this.#surroundings.warnOnce(
        `The Gemini cache registry ${this.#registry?.path} is corrupt. It will be rewritten, and caches that it lost end with their TTL.`,
      );
    }
    return leases;
  }

  #warnUnusable(error: unknown): void {
    if (this.#warned) return;
    this.#warned = true;
    this.#surroundings.warnOnce(
      `The Gemini cache registry ${this.#registry?.path ?? 'file'} cannot be used (${stringOf(objectOf(error).code) ?? 'unknown error'}). Caches still work, and end with close() or their TTL. XDG_CACHE_HOME moves it.`,
    );
  }
}

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
}

function keyOf(scope: string): string {
  return `{${scope}}:gemini-caches`;
}

/** A cache may have been found dead while a change was on its way. */
function carryEnded(leases: Lease[], noted: Lease[]): Lease[] {
  const ended = new Set(noted.filter((lease) => lease.ended).map(({ id }) => id));
  return leases.map((lease) => (ended.has(lease.id) ? { ...lease, ended: true } : lease));
}
