// Answers each count with a transferred ReadableStream of that many rows.
import { parentPort } from 'node:worker_threads';
import { type Row, rows } from './rows.js';

parentPort?.on('message', (count: number) => {
  const source = rows(count);
  const stream = new ReadableStream<Row>({
    pull(controller) {
      const { done, value } = source.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  parentPort?.postMessage(stream, [stream]);
});
