// What modes are for. While a "dialog" runs the loop in a modal mode, work in the default mode is
// held, and a timer in the common modes ticks on.
import { Mode, RunLoop, Source, Timer } from 'threadloop';

const loop = RunLoop.current;
loop.addCommonMode(Mode.modalPanel);

const log = (text: string): void => console.log(`[${loop.currentMode}] ${text}`);

const autosave = new Source(() => {
  log('autosave, which was ready all along');
  loop.stop();
});
loop.add(autosave, Mode.default);

function showDialog(): void {
  log('the dialog opens');
  autosave.signal();

  let ticks = 0;
  Timer.schedule(
    (clock) => {
      log(`the clock ticks: ${++ticks}`);
      if (ticks === 3) clock.invalidate();
    },
    { interval: 20, modes: [Mode.common] },
  );
  loop.run({ mode: Mode.modalPanel });
  log('the dialog has closed');
}

loop.enqueue(showDialog);
loop.run();
