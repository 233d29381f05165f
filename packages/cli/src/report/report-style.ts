import { Markup } from './markup.ts';

export const REPORT_STYLE: Markup = new Markup(`
:root { color-scheme: light dark; --page: #f6f7f9; --card: #fff; --ink: #1a1f2b; --muted: #5b6475; --rule: #e2e5eb;
  --read: #0a7f66; --written: #e3a008; --uncached: #c3c9d4; --paid: #3556d4; --break: #cf2440; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0f1218; --card: #181c25; --ink: #e7eaf0; --muted: #9aa3b5; --rule: #2a303d;
    --read: #35c4a1; --written: #e8b339; --uncached: #485164; --paid: #8aa2ff; --break: #ff7088; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif;
  font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
main { max-width: 1120px; margin: 0 auto; padding: 28px 20px; display: grid; gap: 16px;
  grid-template-columns: minmax(0, 1fr); }
h1 { font-size: 24px; margin: 0; }
h2 { font-size: 16px; margin: 0 0 10px; }
p, dl, dd { margin: 0; }
code { font: 12.5px ui-monospace, monospace; }
section, .figures > div { background: var(--card); border: 1px solid var(--rule); border-radius: 10px; padding: 16px 20px; }
.muted, dt, small, th { color: var(--muted); font-weight: 400; }
small { font-size: 13px; }
.scroll { overflow-x: auto; }
.scroll > * { min-width: 720px; }
.figures { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(220px, 1fr)); }
.figures b { display: block; font-size: 30px; line-height: 1.25; }
.paid { color: var(--paid); }
.wrapped { color: var(--read); }
svg { display: block; width: 100%; }
svg line { stroke: var(--rule); }
svg text { fill: var(--muted); font-size: 12px; }
svg .label { fill: currentColor; font-size: 13px; font-weight: 600; }
svg .uncached { color: var(--muted); stroke-dasharray: 4 5; stroke-width: 1.5; }
polyline { fill: none; stroke: currentColor; stroke-width: 2.5; stroke-linejoin: round; }
polygon { fill: var(--read); opacity: .1; }
ol { list-style: none; margin: 0; padding: 0; }
ol li { display: grid; grid-template-columns: 110px minmax(0, 1fr); gap: 20px; padding: 10px 0; border-top: 1px solid var(--rule); }
@media (max-width: 600px) { ol li { grid-template-columns: minmax(0, 1fr); gap: 8px; } }
ul { margin: 0; padding-left: 20px; }
.share { display: block; height: 6px; margin-top: 6px; border-radius: 3px; min-width: 3px; background: var(--break); }
.share.fixed { background: var(--read); }
.tag { margin: 0 6px; padding: 1px 8px; border: 1px solid; border-radius: 10px; font-size: 12px; white-space: nowrap; color: var(--break); }
.tag.fixed { color: var(--read); }
table { width: 100%; border-collapse: collapse; font-size: 13px; }
th, td { padding: 3px 14px 3px 0; text-align: left; }
th { border-bottom: 1px solid var(--rule); }
tbody tr:hover { background: var(--page); }
.number { text-align: right; white-space: nowrap; }
.prompt { width: 24%; }
.bar { position: relative; display: flex; height: 12px; min-width: 3px; }
.bar i, .legend i { display: block; }
i.read { background: var(--read); }
i.written { background: var(--written); }
i.uncached { background: var(--uncached); }
i.break { background: var(--break); }
.bar i.break { position: absolute; top: -3px; bottom: -3px; width: 3px; box-shadow: 0 0 0 1px var(--card); }
.legend { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; margin-bottom: 10px; font-size: 13px; }
.legend i { width: 12px; height: 12px; }
.legend i.break { width: 3px; }
.legend span { margin-right: 12px; }
`);
