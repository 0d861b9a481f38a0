// Results as an SVG picture: a panel of bars for each job, two panels to a row.
import { figure } from './report.js';
import type { Result, Standing } from './result.js';

const MARGIN = 24;
const HEADER = 72;
const PANEL_WIDTH = 416;
const PANEL_PADDING = 44;
const LABEL_WIDTH = 124;
const LONGEST_BAR = 200;
const ROW = 19;

const STYLE = `
  text { font: 12px system-ui, sans-serif; fill: #57606a }
  .heading { font-size: 17px }
  .heading, .title, .ours text { font-weight: 600; fill: #1f2328 }
  g rect { fill: #afb8c1 }
  .ours rect { fill: #0969da }`;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}"${attributes}>${escaped}</text>`;
}

function bar(result: Result, { contender, median }: Standing, x: number, y: number): string {
  const longest = Math.max(...result.standings.map((standing) => standing.median));
  const width = Math.max(1, Math.round((median / (longest || 1)) * LONGEST_BAR));
  const left = x + LABEL_WIDTH;
  return [
    `<g${contender === result.subject ? ' class="ours"' : ''}>`,
    text(left - 8, y, contender, ' text-anchor="end"'),
    `<rect x="${left}" y="${y - 11}" width="${width}" height="13"/>`,
    text(left + width + 6, y, `${figure(median)} ${result.unit}`),
    '</g>',
  ].join('');
}

function panel(result: Result, x: number, y: number): string[] {
  const standings = result.standings.toSorted((a, b) => a.median - b.median);
  const title = result.title.length > 56 ? result.name : result.title;
  return [
    text(x, y + 12, title, ' class="title"'),
    ...standings.map((standing, row) => bar(result, standing, x, y + 34 + row * ROW)),
  ];
}

export function chart(results: Result[], machine: string): string {
  const parts: string[] = [];
  let y = HEADER;
  for (let first = 0; first < results.length; first += 2) {
    const pair = results.slice(first, first + 2);
    parts.push(...pair.flatMap((result, n) => panel(result, MARGIN + n * PANEL_WIDTH, y)));
    y += PANEL_PADDING + ROW * Math.max(...pair.map(({ standings }) => standings.length));
  }
  const width = 2 * (MARGIN + PANEL_WIDTH);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${y}" viewBox="0 0 ${width} ${y}" role="img">
<title>threadloop beside its peers</title>
<style>${STYLE}
</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${text(MARGIN, 32, 'threadloop beside its peers', ' class="heading"')}
${text(MARGIN, 52, `Medians; shorter is better, and each panel has its own scale. ${machine}`)}
${parts.join('\n')}
</svg>
`;
}
