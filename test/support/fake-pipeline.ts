/** A pipeline that records what it is told. `change` gives the body to send; `extras` is laid over each call. */
export function fakePipeline({ change = (body) => body, extras = {}, refusal = /^$/ } = {}) {
  const pipeline = {
    requests: [],
    finished: [],
    failed: 0,
    faults: [],
    warnings: [],
    async begin(request) {
      pipeline.requests.push(request);
      const call = {
        body: change(request.body),
        hidesUsageChunk: false,
        retryWithOriginal({ message }) {
          if (call.body === request.body || !refusal.test(message)) return false;
          call.body = request.body;
          return true;
        },
        responseBegan() {},
        finish: (observation) => pipeline.finished.push(observation),
        fail: () => pipeline.failed++,
        ...extras,
      };
      return call;
    },
    beginBatch: (request) => pipeline.begin(request),
    fault: (where, error) => pipeline.faults.push({ where, error }),
    warnOnce: (message) => pipeline.warnings.push(message),
  };
  return pipeline;
}
