import * as CF from '@threadloop/corefoundation';
import { CommandSource, type RunLoop } from 'threadloop';

type Command = { kind: 'square'; value: number } | { kind: 'quit' };

export interface Registration {
  source: CommandSource<Command>;
  loop: RunLoop;
}

export function takeCommands(): void {
  // Threads share no objects, so the command buffer is part of the source's handle.
  const source: CommandSource<Command> = new CommandSource(
    (command) => {
      if (command.kind === 'quit') CF.CFRunLoopSourceInvalidate(source);
      else console.log(`worker: ${command.value} squared is ${command.value ** 2}`);
    },
    {
      schedule: (loop) => CF.performSelectorOnMainThread('registerSource', { source, loop }, false),
      // Waiting here means that main has let go of the source before this thread ends.
      cancel: (loop) => CF.performSelectorOnMainThread('removeSource', { source, loop }, true),
    },
  );
  CF.CFRunLoopAddSource(CF.CFRunLoopGetCurrent(), source, CF.kCFRunLoopDefaultMode);
  CF.CFRunLoopRun();
  console.log('worker: done');
}
