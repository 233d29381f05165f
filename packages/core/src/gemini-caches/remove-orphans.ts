import type { CacheApi, ProviderCache } from '../pipeline/contract.ts';
import type { Directory, LeaseChange, Reach } from './directory.ts';
import { type Failure, failureOf, isDeadCache } from './failures.ts';
import { isCacheName, type Lease, readLabel } from './lease.ts';

export interface Sweep {
  directory: Directory;
  scope: string;
  api: CacheApi;
  /** What the provider says exists. */
  listed: readonly ProviderCache[];
  /** Newer orphans are left. */
  createdBy: number;
}

/** Whether a change of this reach can tell that nobody uses the cache. */
export function isUnused(directory: Directory, lease: Lease, reach: Reach): boolean {
  return (reach === 'redis' || !lease.shared) && directory.activeUsers(lease).length === 0;
}

/** Deletes the caches that carry our label and are known to have no user. Doubt leaves a cache to its TTL. */
export async function removeOrphans(sweep: Sweep): Promise<{ deleted: string[]; failures: Failure[] }> {
  const { directory, api, listed, createdBy } = sweep;
  const ended = await endOrphans(sweep);
  const deleted: string[] = [];
  const failures: Failure[] = [];
  for (const { name, displayName, createdAt = createdBy } of listed) {
    const label = readLabel(displayName);
    if (!label || !isCacheName(name)) continue;
    const isAbandoned =
      label.unrecordedBy && directory.hasEnded(label.unrecordedBy) && createdAt <= createdBy;
    if (!(ended.get(label.id) ?? isAbandoned)) continue;
    try {
      await api.delete(name);
      deleted.push(name);
    } catch (error) {
      if (!isDeadCache(failureOf(error))) failures.push(failureOf(error));
    }
  }
  return { deleted, failures };
}

/** Marks orphans first, so that no worker joins one as it is deleted. Says of each known lease whether it ended. */
async function endOrphans({ directory, scope, createdBy }: Sweep): Promise<Map<string, boolean>> {
  const isOrphan = (lease: Lease, reach: Reach): boolean =>
    !lease.ended && lease.createdAt <= createdBy && isUnused(directory, lease, reach);
  const end: LeaseChange = (leases, reach) =>
    leases.map((lease) => (isOrphan(lease, reach) ? { ...lease, ended: true } : lease));

  const onDisk = await directory.refresh(scope);
  const inView = directory.view(scope);
  const known = [...onDisk, ...inView];
  if (onDisk.some((lease) => isOrphan(lease, 'disk'))) {
    known.push(...(await directory.change(scope, end, 'disk')).after);
  }
  if (inView.some((lease) => lease.shared && isOrphan(lease, 'redis'))) {
    known.push(...(await directory.change(scope, end)).after);
  }
  return new Map(known.map(({ id, ended, createdAt }) => [id, ended && createdAt <= createdBy]));
}
