// The self-contained page. Nothing of the program's goes into its markup: names travel as JSON,
// and the script shows them as text.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Timeline } from './model.js';
import { pack } from './packing.js';
import { STYLE } from './page-style.js';

export function page(timeline: Timeline): string {
  const script = readFileSync(new URL('../viewer.js', import.meta.url), 'utf8');
  const digest = createHash('sha256').update(script).digest('base64');
  const data = JSON.stringify(pack(timeline)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digest}'">
<title>threadloop timeline</title>
<style>${STYLE}</style>
<header>
  <h1 id="title"></h1>
  <p id="summary"></p>
  <button id="zoom-out" aria-label="Zoom out">−</button>
  <button id="zoom-in" aria-label="Zoom in">+</button>
  <button id="fit">Fit</button>
</header>
<div id="chart">
  <output id="range" title="The time in view"></output>
  <canvas id="ruler"></canvas>
  <div id="scroller">
    <ol id="lanes"></ol>
    <canvas id="canvas" tabindex="0" role="img" aria-label="What each thread did, over time"></canvas>
  </div>
</div>
<div id="key">
  <ul id="legend"></ul>
  <p>Scroll or + − to zoom · drag or ← → to pan · double-click a span to fit it</p>
</div>
<table id="selectors"><thead><tr></tr></thead><tbody></tbody></table>
<div id="tooltip" role="tooltip" hidden></div>
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</html>
`;
}
