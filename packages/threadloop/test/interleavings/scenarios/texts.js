// A text is read while it is rewritten twice, by a writer that may be killed at any step.

const TEXTS = ['abc', 'wxyz', 'mno'];
const MAX_LENGTH = 4;

export const rewrittenText = ({ createWords, readText, textWords, writeText }) => {
  const words = createWords(textWords(MAX_LENGTH));
  const write = (text) => writeText(words, 0, text, MAX_LENGTH);
  write(TEXTS[0]);
  return {
    threads: {
      writer() {
        write(TEXTS[1]);
        write(TEXTS[2]);
      },
      reader(thread) {
        thread.notes.text = readText(words, 0);
      },
    },
    mortal: ['writer'],
    check({ reader: { notes } }) {
      if (!TEXTS.includes(notes.text)) throw new Error(`torn text: ${notes.text}`);
      return [notes.text];
    },
  };
};
