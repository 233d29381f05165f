import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A network between client and Redis that can delay replies, lose one, or go silent. */
export async function startProxy(redisPort) {
  const sockets = new Set();
  const silenced = new WeakSet();
  const server = createServer((client) => {
    const redis = connect(redisPort, '127.0.0.1');
    for (const [socket, other] of [
      [client, redis],
      [redis, client],
    ]) {
      sockets.add(socket);
      socket.on('error', () => {}).on('close', () => other.destroy());
    }
    client.pipe(redis);
    redis.on('data', (reply) => {
      if (silenced.has(client)) return;
      if (proxy.losesNextReply) client.destroy();
      else if (proxy.delayMs > 0) setTimeout(() => client.write(reply), proxy.delayMs);
      else client.write(reply);
      proxy.losesNextReply = false;
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const proxy = {
    url: `redis://127.0.0.1:${server.address().port}`,
    delayMs: 0,
    losesNextReply: false,
    /** The open connections never answer again; new ones do. */
    silence() {
      for (const socket of sockets) silenced.add(socket);
    },
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
  return proxy;
}
