import { hasRedisServer } from './redis-process.ts';
import { describeWhere } from './requirements.ts';

export { freePort, type RedisServer, startRedis } from './redis-process.ts';

export const describeWithRedis = describeWhere(hasRedisServer(), 'needs redis-server on the PATH');
