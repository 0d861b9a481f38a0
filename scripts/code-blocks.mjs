// The code blocks of a Markdown page. A block whose first line is a comment that holds just a file
// name is that file, for the blocks after it. Any other `js` block is a program, and an `output`
// block that comes next is what the program prints.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageFolders } from './packing.mjs';
import { root } from './workspace.mjs';

const manual = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));
/** Every page of the manual, from the root. */
export const pages = [
  'README.md',
  ...manual.map((file) => `docs/${file}`),
  ...packageFolders.map((folder) => `packages/${folder}/README.md`),
  ...readdirSync(join(root, 'apps')).map((folder) => `apps/${folder}/README.md`),
].filter((page) => existsSync(join(root, page)));

const FENCED = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2 *$/gm;
const FILE_NAME = /^\/\/ ((?:[\w-]+\/)*[\w.-]+\.[cm]?[jt]s)\n/;

const readText = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');

/** Each block as `{ line, language, code, name, files, output }`. `files` are those named so far. */
export function readCodeBlocks(page) {
  const text = readText(page);
  const files = {};
  const blocks = Array.from(text.matchAll(FENCED), (match) => {
    const { 1: indent, 3: language, 4: body, index } = match;
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const name = FILE_NAME.exec(code)?.[1];
    if (name) files[name] = code;
    const line = text.slice(0, index).split('\n').length;
    return { line, language, code, name, files: { ...files } };
  });
  return blocks.map((block, index) => {
    const next = blocks[index + 1];
    return { ...block, output: next?.language === 'output' ? next.code : undefined };
  });
}

export const isProgram = ({ language, name }) => language === 'js' && name === undefined;

/** Writes a block and the files that it may use into `folder`, and returns the block's path. */
export function writeBlock({ language, code, name = `block.${language}`, files }, folder) {
  for (const [file, text] of Object.entries({ ...files, [name]: code })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return join(folder, name);
}

/** A page's text without its code blocks. */
export const readProse = (page) => readText(page).replace(FENCED, '');
