// Results as an SVG picture: a panel of bars for each job, first calls to the left of warm ones.
import { describeMeans, figure } from './report.js';
import type { Result, Standing } from './result.js';

const MARGIN = 24;
const HEADER = 84;
const BLOCK_HEADER = 40;
const COLUMNS = 3;
const PANEL_WIDTH = 300;
const PANEL_PADDING = 34;
const LABEL_WIDTH = 88;
const LONGEST_BAR = 148;
const LONGEST_TITLE = 42;
const ROW = 16;

const STYLE = `
  text { font-family: system-ui, sans-serif; font-size: 12px; fill: #57606a }
  .heading { font-size: 17px }
  .block { font-size: 14px }
  .heading, .block, .title, .ours text { font-weight: 600; fill: #1f2328 }
  line { stroke: #d0d7de }
  g rect { fill: #afb8c1 }
  .ours rect { fill: #0969da }`;

/** Panels under one heading. */
interface Block {
  heading: string;
  results: Result[];
  columns: number;
}

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}"${attributes}>${escaped}</text>`;
}

function bar(result: Result, { contender, median }: Standing, x: number, y: number): string {
  const longest = Math.max(...result.standings.map((standing) => standing.median));
  // A long name takes its room from the bars. A letter is about 7 px wide.
  const labelWidth = Math.max(
    LABEL_WIDTH,
    ...result.standings.map((it) => it.contender.length * 7 + 8),
  );
  const room = LONGEST_BAR + LABEL_WIDTH - labelWidth;
  const width = Math.max(1, Math.round((median / (longest || 1)) * room));
  const left = x + labelWidth;
  return [
    `<g${contender === result.subject ? ' class="ours"' : ''}>`,
    text(left - 8, y, contender, ' text-anchor="end"'),
    `<rect x="${left}" y="${y - 10}" width="${width}" height="11"/>`,
    text(left + width + 6, y, figure(median)),
    '</g>',
  ].join('');
}

function panel(result: Result, x: number, y: number): string[] {
  const standings = result.standings.toSorted((a, b) => a.median - b.median);
  const title = result.title.length > LONGEST_TITLE ? result.name : result.title;
  return [
    text(x, y + 12, result.unit === 'µs' ? title : `${title} (${result.unit})`, ' class="title"'),
    ...standings.map((standing, row) => bar(result, standing, x, y + 30 + row * ROW)),
  ];
}

function blocksOf(results: Result[]): Block[] {
  const first = results.filter(({ group }) => group === 'first-calls');
  const warm = results.filter(({ group }) => group === 'calls');
  const blocks = [
    {
      heading: 'From the first call',
      results: first,
      columns: warm.length > 0 ? COLUMNS - 1 : COLUMNS,
    },
    { heading: 'Warm', results: warm, columns: first.length > 0 ? 1 : COLUMNS },
  ].filter((block) => block.results.length > 0);
  return blocks.length > 0 ? blocks : [{ heading: 'Jobs', results, columns: COLUMNS }];
}

/** Adds a block to `parts`, and returns where it ends below. */
function drawBlock({ heading, results, columns }: Block, x: number, parts: string[]): number {
  const right = x + columns * PANEL_WIDTH - MARGIN;
  parts.push(
    text(x, HEADER + 20, heading, ' class="block"'),
    `<line x1="${x}" y1="${HEADER + 28}" x2="${right}" y2="${HEADER + 28}"/>`,
  );
  let y = HEADER + BLOCK_HEADER;
  for (let first = 0; first < results.length; first += columns) {
    const row = results.slice(first, first + columns);
    parts.push(...row.flatMap((result, n) => panel(result, x + n * PANEL_WIDTH, y)));
    y += PANEL_PADDING + ROW * Math.max(...row.map(({ standings }) => standings.length));
  }
  return y;
}

export function chart(results: Result[], machine: string): string {
  const parts: string[] = [];
  let [width, height] = [MARGIN, 0];
  for (const block of blocksOf(results)) {
    height = Math.max(height, drawBlock(block, width, parts));
    width += block.columns * PANEL_WIDTH;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>threadloop beside its peers</title>
<style>${STYLE}
</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${text(MARGIN, 32, 'threadloop beside its peers', ' class="heading"')}
${text(MARGIN, 52, `In µs; shorter is better, and each panel has its own scale. ${machine}.`)}
${text(MARGIN, 70, describeMeans(results))}
${parts.join('\n')}
</svg>
`;
}
