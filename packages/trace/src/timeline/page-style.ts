export const STYLE = `
* { box-sizing: border-box; }
body { margin: 0; padding: 14px 20px; font: 13px/1.4 system-ui, sans-serif; color: #1c2430; background: #fff; }
header { display: flex; align-items: center; gap: 6px; margin-bottom: 10px; }
h1 { margin: 0 8px 0 0; font-size: 16px; }
p { margin: 0; color: #5b6675; }
#summary { flex: 1; }
button { font: inherit; color: inherit; cursor: pointer; }
header button { min-width: 32px; padding: 3px 10px; border: 1px solid #c9d0da; border-radius: 5px; background: #fff; }
#chart, #scroller { display: grid; grid-template-columns: 150px minmax(0, 1fr); }
#chart { border: 1px solid #d9dee6; border-radius: 6px; overflow: hidden; }
#range { padding: 4px 10px; color: #5b6675; }
#range, #ruler { height: 26px; background: #f5f7fa; border-bottom: 1px solid #d9dee6; }
#ruler { width: 100%; }
#scroller { grid-column: 1 / 3; max-height: 62vh; overflow-y: auto; }
#canvas { position: sticky; top: 0; width: 100%; cursor: crosshair; touch-action: none; outline-offset: -2px; }
ol, ul { margin: 0; padding: 0; list-style: none; }
#lanes li { padding: 3px 10px; border: solid #d9dee6; border-width: 0 1px 1px 0; }
#lanes b, #lanes small, h1, td:first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
#lanes b, #lanes small { display: block; }
#lanes small { color: #5b6675; }
#lanes .failed small { color: #c0262d; }
#key, #legend { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 2px 14px; }
#key { margin: 8px 0 12px; }
.swatch { display: inline-block; width: 10px; height: 10px; margin-right: 5px; border-radius: 2px; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 4px 10px; text-align: right; white-space: nowrap; border-bottom: 1px solid #e7ebf0; }
th:nth-child(-n + 2), td:nth-child(-n + 2) { text-align: left; }
td:first-child { max-width: 30vw; }
table button { padding: 0; border: 0; background: none; }
th[aria-sort=descending] button::after { content: " ↓"; }
th[aria-sort=ascending] button::after { content: " ↑"; }
tbody tr { cursor: pointer; }
tbody tr:hover { background: #f5f7fa; }
#tooltip { position: fixed; max-width: 420px; padding: 8px 10px; border-radius: 6px; color: #fff; background: #1c2430; pointer-events: none; overflow-wrap: anywhere; }
#tooltip dl { display: grid; grid-template-columns: auto auto; justify-content: start; gap: 0 12px; margin: 4px 0 0; }
#tooltip dt { color: #a9b4c2; }
#tooltip dd { margin: 0; }
`;
