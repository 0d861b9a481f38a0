import { quote } from '../text.js';
import { PUBLISHED_PORT } from '../wire/frames.js';

/** What errors call the parts of a connection. Each label has the published name in it. */
export interface Labels {
  /** For warnings in this process: the other end as a whole. */
  peer: string;
  theirPort(number: number): string;
  /** As the other process calls it, for errors that are sent there. */
  ourPort(number: number): string;
  /** What to do once the connection has closed. */
  advice: string;
}

export function clientLabels(name: string): Labels {
  return {
    peer: `the process that published ${quote(name)}`,
    theirPort: (number) => ownersPort(name, number),
    ourPort: () => clientsPort(name),
    advice: 'Look the name up again.',
  };
}

export function ownerLabels(name: string): Labels {
  return {
    peer: `a process that looked up ${quote(name)}`,
    theirPort: () => clientsPort(name),
    ourPort: (number) => ownersPort(name, number),
    advice: 'Use onInvalidate to hear when a client has gone.',
  };
}

function ownersPort(name: string, number: number): string {
  return number === PUBLISHED_PORT
    ? `the port ${quote(name)} of another process`
    : `a reply port of the process that published ${quote(name)}`;
}

function clientsPort(name: string): string {
  return `a reply port of a process that looked up ${quote(name)}`;
}
