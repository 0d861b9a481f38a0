import type { Kind } from '../memory/kinds.js';
import { element } from './dom.js';

export const INK = '#1c2430';
export const MUTED_INK = '#5b6675';
export const RULE = '#d9dee6';
export const FAINT_RULE = '#eef1f5';
export const ARROW = '#34405266';

export const COLOURS: Record<Kind, string> = {
  perform: '#7fb0f5',
  port: '#6fd0bd',
  command: '#b7a2f2',
  source: '#a4d672',
  timer: '#f3cd5f',
  observer: '#f0a6d3',
  block: '#d9b48f',
  run: '#d5dce6',
  sleep: '#f0f3f7',
  wait: '#f59a8c',
  busy: '#f7b877',
  send: '#344052',
  drop: '#c0262d',
};

export function swatch(kind: Kind): HTMLElement {
  const square = element('span');
  square.className = 'swatch';
  square.style.background = COLOURS[kind];
  return square;
}
