import * as CF from '@threadloop/corefoundation';
import { Port, ThreadLoopError } from 'threadloop';
import { describe, expect, test, vi } from 'vitest';
import { fresh, makeGate, open, startWorker, temporary, until } from './support.js';

const loop = CF.CFRunLoopGetCurrent();
const createLocal = (name, callout = () => null, ...rest) =>
  temporary(CF.CFMessagePortCreateLocal(null, name, callout, ...rest));

function remotePort(behaviour) {
  const worker = startWorker();
  const name = fresh('port');
  worker.callSync.openPort(name, behaviour);
  return { worker, name, remote: CF.CFMessagePortCreateRemote(null, name) };
}

function request(remote, data, { seconds = 30, mode = 'reply' } = {}) {
  const reply = {};
  const status = CF.CFMessagePortSendRequest(remote, 7, data, 1, seconds, mode, reply);
  return { status, ...reply };
}

describe('names', () => {
  test('a remote port is found by its name', () => {
    const { name, remote } = remotePort('echo');
    expect(remote).toBe(Port.lookup(name));
    expect(CF.CFMessagePortIsRemote(remote)).toBe(true);
    expect(CF.CFMessagePortGetName(remote)).toBe(name);
    expect(CF.CFMessagePortCreateRunLoopSource(null, remote, 0)).toBeNull();
    expect(CF.CFMessagePortSetName(remote, 'stolen')).toBe(false);
    expect(CF.CFMessagePortCreateRemote(null, 'nobody')).toBeNull();
  });

  test("a taken name gives this thread's port again, and null on another thread", () => {
    const name = fresh('port');
    const shouldFreeInfo = {};
    const port = createLocal(name, undefined, { info: 'first' }, shouldFreeInfo);
    expect(shouldFreeInfo.value).toBe(false);
    expect(createLocal(name, undefined, { info: 'second' }, shouldFreeInfo)).toBe(port);
    expect(shouldFreeInfo.value).toBe(true);
    expect(CF.CFMessagePortGetContext(port).info).toBe('first');
    expect(startWorker().callSync.openPort(name, 'echo')).toBeNull();
  });

  test('a port is renamed, unless the name is taken', () => {
    const [taken, first, second] = [fresh('port'), fresh('port'), fresh('port')];
    createLocal(taken);
    const port = createLocal(null);
    expect(CF.CFMessagePortGetName(port)).toBeNull();
    expect(CF.CFMessagePortSetName(port, first)).toBe(true);
    expect(CF.CFMessagePortSetName(port, first)).toBe(true);
    expect(CF.CFMessagePortSetName(port, taken)).toBe(false);
    expect(CF.CFMessagePortGetName(port)).toBe(first);
    expect(CF.CFMessagePortSetName(port, second)).toBe(true);
    expect(CF.CFMessagePortCreateRemote(null, first)).toBeNull();
    expect(CF.CFMessagePortCreateRemote(null, second)).toBe(port);
  });
});

describe('CFMessagePortSendRequest', () => {
  test('gives the reply', () => {
    const data = Buffer.from('ping');
    expect(request(remotePort('echo').remote, data)).toEqual({
      status: CF.kCFMessagePortSuccess,
      value: { msgid: 7, data, info: 'worker' },
    });
  });

  test('without a reply mode it returns while the receiver is still busy', () => {
    const gate = makeGate();
    const { remote } = remotePort('wait');
    expect(request(remote, gate, { mode: null })).toEqual({ status: CF.kCFMessagePortSuccess });
    open(gate);
  });

  test('with no time to wait for the reply, the message still arrives', async () => {
    const { worker, remote } = remotePort('note');
    expect(request(remote, 'hi', { seconds: 0 }).status).toBe(CF.kCFMessagePortReceiveTimeout);
    expect(request(remote, 'again')).toEqual({ status: CF.kCFMessagePortSuccess, value: null });
    expect(await worker.call.takeNotes()).toEqual(['hi', 'again']);
  });

  test('a late reply is a receive timeout', () => {
    const gate = makeGate();
    const { status } = request(remotePort('wait').remote, gate, { seconds: 0.02 });
    open(gate);
    expect(status).toBe(CF.kCFMessagePortReceiveTimeout);
  });

  test.each([
    [0, null],
    [0.01, null],
    [0, 'reply'],
    [0.01, 'reply'],
  ])('a full port is a send timeout after %f s, with the reply mode %s', (seconds, mode) => {
    const port = startWorker().callSync.makeNarrowPort();
    expect(CF.CFMessagePortSendRequest(port, 1, null, 0, 0, null, null)).toBe(0);
    const status = CF.CFMessagePortSendRequest(port, 2, null, seconds, 30, mode, null);
    expect(status).toBe(CF.kCFMessagePortSendTimeout);
  });

  test('tells a port that dies during the wait from one that was dead', () => {
    const { remote } = remotePort('exit');
    expect(request(remote, null).status).toBe(CF.kCFMessagePortBecameInvalidError);
    expect(request(remote, null).status).toBe(CF.kCFMessagePortIsInvalid);
  });

  test('runs the reply mode meanwhile, so the receiver can call back', () => {
    const [name, mode] = [fresh('port'), fresh('mode')];
    const local = createLocal(name, () => CF.CFRunLoopCopyCurrentMode(loop));
    CF.CFRunLoopAddSource(loop, CF.CFMessagePortCreateRunLoopSource(null, local, 0), mode);
    expect(request(remotePort('callBack').remote, name, { mode }).value).toBe(
      `the caller said ${mode}`,
    );
  });

  test('reaches a port of this same thread, if that is in the reply mode', () => {
    const mode = fresh('mode');
    const port = createLocal(null, (local, msgid, data, info) => [
      local === port,
      msgid,
      data,
      info,
    ]);
    const source = CF.CFMessagePortCreateRunLoopSource(null, port, 4);
    CF.CFRunLoopAddSource(loop, source, mode);
    CF.CFRunLoopSourceSignal(source);
    expect(CF.CFRunLoopSourceGetOrder(source)).toBe(4);
    expect(request(port, undefined, { mode }).value).toEqual([true, 7, null, null]);
  });

  test.each(['ERR_THREAD_EXITED', 'ERR_TIMEOUT', 'ERR_QUEUE_FULL'])(
    "throws the receiver's own %s, which says nothing of the port",
    (code) => {
      const mode = fresh('mode');
      const port = createLocal(null, () => {
        throw new ThreadLoopError(code, 'in a call of its own');
      });
      CF.CFRunLoopAddSource(loop, port, mode);
      expect(() => request(port, null, { mode })).toThrow(expect.objectContaining({ code }));
    },
  );

  test('throws what no status describes', () => {
    const { remote } = remotePort('fail');
    expect(() => request(remote, null)).toThrow('out of tea');
    expect(() => request(remote, () => {})).toThrow(
      expect.objectContaining({ code: 'ERR_NOT_CLONEABLE' }),
    );
    expect(() => CF.CFMessagePortSendRequest(remote, 1, null, 1, 1, 'reply', 'out')).toThrow(
      /"returnData" must be/,
    );
  });
});

describe('invalidation', () => {
  test('calls the latest callback once, with info, and frees the name', () => {
    const name = fresh('port');
    const port = createLocal(name, undefined, { info: 'info' });
    const [replaced, callback] = [vi.fn(), vi.fn()];
    CF.CFMessagePortSetInvalidationCallBack(port, replaced);
    CF.CFMessagePortSetInvalidationCallBack(port, callback);
    expect(CF.CFMessagePortGetInvalidationCallBack(port)).toBe(callback);
    CF.CFMessagePortInvalidate(port);
    CF.CFMessagePortInvalidate(port);
    expect(callback.mock.calls).toEqual([[port, 'info']]);
    expect(replaced).not.toHaveBeenCalled();
    expect(CF.CFMessagePortIsValid(port)).toBe(false);
    expect(CF.CFMessagePortCreateRemote(null, name)).toBeNull();

    CF.CFMessagePortSetInvalidationCallBack(port, replaced);
    expect(replaced).toHaveBeenCalledOnce();
  });

  test.each([
    ['invalidates it', (worker, port) => worker.call.invalidatePort(port)],
    ['ends', (worker) => worker.terminate()],
  ])("a remote port's callback hears when its thread %s", async (_how, end) => {
    const { worker, remote } = remotePort('echo');
    const callback = vi.fn();
    CF.CFMessagePortSetInvalidationCallBack(remote, callback);
    await end(worker, remote);
    await until(() => callback.mock.calls.length > 0);
    expect(CF.CFMessagePortIsValid(remote)).toBe(false);
  });

  test('invalidating a remote port leaves its receiver alone', () => {
    const { name, remote } = remotePort('echo');
    const callback = vi.fn();
    CF.CFMessagePortSetInvalidationCallBack(remote, callback);
    CF.CFMessagePortInvalidate(remote);
    expect(callback).toHaveBeenCalledOnce();
    expect(request(remote, null).status).toBe(CF.kCFMessagePortIsInvalid);
    expect(request(CF.CFMessagePortCreateRemote(null, name), null).status).toBe(0);
  });

  test('a receiver that invalidates its port still answers', () => {
    const { remote } = remotePort('invalidate');
    expect(request(remote, null).status).toBe(CF.kCFMessagePortSuccess);
    expect(CF.CFMessagePortIsValid(remote)).toBe(false);
  });
});
