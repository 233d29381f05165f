import type { Workload } from '../../support/workload.ts';
import * as agents from './agents.ts';
import * as chats from './chats.ts';
import * as mixtures from './mixtures.ts';
import * as oneShots from './one-shots.ts';

export const WORKLOADS: Workload[] = [
  agents.agentLoop,
  agents.driftingTools,
  chats.supportChat,
  chats.slowReplies,
  chats.slidingWindow,
  chats.clockAfterSystem,
  chats.clockOpensSystem,
  chats.retrievedContext,
  chats.branching,
  oneShots.classification,
  oneShots.fewShot,
  oneShots.documentQuestions,
  oneShots.tenants,
  oneShots.frequentJob,
  oneShots.occasionalJob,
  oneShots.rareJob,
  oneShots.nothingShared,
  oneShots.parallelBursts,
  mixtures.severalApps,
  mixtures.reuseStops,
  mixtures.reuseStarts,
  mixtures.trafficThins,
];
