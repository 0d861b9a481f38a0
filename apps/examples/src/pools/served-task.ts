// A pool's task module whose worker also takes calls from main, between tasks and during them.
import { expose, performOnMainThread, RunLoop } from 'threadloop';

let greeting = 'hello';

const selectors = {
  getGreeting: (): string => greeting,
  setGreeting(text: string): void {
    greeting = text;
  },
  waitForever: (): Promise<never> => new Promise(() => {}),
};
export type PoolSelectors = typeof selectors;

expose(selectors);
void RunLoop.current.serve();
void performOnMainThread('workerIsServing');

export default function greet(name: string): string {
  return `${greeting}, ${name}`;
}
