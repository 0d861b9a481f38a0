// Every way to ask another thread for an answer, behind one signature:
//
//   form.ask({ thread, port }, selector, args, options)
//
// The target's port takes `{ selector, args }` and does what a call of that selector does.
import { performOnThread, transfer } from 'threadloop';

export const messageFor = (selector, args = []) => ({ id: 1, data: { selector, args } });

const viaProxy = (proxy) => (target, selector, args, options) => {
  if (options.transfer) transfer(args[0], options.transfer);
  return target.thread[proxy][selector](...args);
};

const viaPerform = (waitUntilDone) => (target, selector, args, options) =>
  performOnThread(target.thread, selector, { ...options, args, waitUntilDone });

const viaPort =
  (method) =>
  (target, selector, args, { transfer: list, ...options }) => {
    const message = messageFor(selector, args);
    return target.port[method](list ? transfer(message, list) : message, options);
  };

function makeForm(name, way, blocks, send) {
  /** Returns as the form itself does: a value if it blocks, and else a promise. */
  const start = (target, selector, args = [], options = {}) =>
    send(target, selector, args, options);

  /** Always a promise. Fails also if a blocking form gives a promise or an awaited form throws. */
  async function ask(...request) {
    let result;
    try {
      result = start(...request);
    } catch (error) {
      if (blocks) throw error;
      throw new Error(`${name} threw where it should reject`, { cause: error });
    }
    if (result instanceof Promise === blocks)
      throw new Error(`${name} gave the wrong kind of result`);
    return await result;
  }

  return { name, blocks, usesPort: way === 'port', hasOptions: way !== 'proxy', start, ask };
}

export const forms = [
  makeForm('call', 'proxy', false, viaProxy('call')),
  makeForm('callSync', 'proxy', true, viaProxy('callSync')),
  makeForm('awaited performOnThread', 'perform', false, viaPerform(false)),
  makeForm('blocking performOnThread', 'perform', true, viaPerform(true)),
  makeForm('request', 'port', false, viaPort('request')),
  makeForm('requestSync', 'port', true, viaPort('requestSync')),
];

export const formNamed = (name) => forms.find((form) => form.name === name);

export const blocking = (form) => form.blocks;
export const awaited = (form) => !form.blocks;
export const bySelector = (form) => !form.usesPort;
/** For tests that need new threads and make awaited calls of every form besides. */
export const blockingOrCall = (form) => form.blocks || form.name === 'call';
export const withOptions = (form) => form.hasOptions;

/** The ways to send that ask for no reply, and so throw. */
export const oneWayForms = {
  post: (target, selector, args = []) => target.thread.post[selector](...args),
  send: (target, selector, args = []) => target.port.send(messageFor(selector, args)),
};
