<style>
@raw
body { max-width: 58rem; margin: 2.5rem auto; padding: 0 1.25rem; color: #1b1f24; background: #fff;
  font: 15px/1.5 Helvetica, Arial, "Liberation Sans", sans-serif; }
h1 { margin: 0; font-size: 1.9em; line-height: 1.2; }
h1, p, li { overflow-wrap: anywhere; }
h2 { margin: 2.2em 0 .7em; padding-bottom: .25em; border-bottom: 2px solid #14508c; font-size: 1.25em; }
h3 { margin: 1.5em 0 .4em; font-size: 1em; }
header p { margin: .3em 0; color: #59636e; font-size: 1.1em; }
nav { display: flex; flex-wrap: wrap; gap: .1em 1.2em; margin-top: 1em; font-size: .9em; }
a { color: #14508c; }
dl { display: grid; grid-template-columns: repeat(auto-fill, minmax(12em, 1fr)); gap: .8em 1em; margin: 1.2em 0; }
dl div { padding-left: .7em; border-left: 2px solid #c9cfd6; }
dt, figcaption, .note { color: #59636e; font-size: .87em; }
dd { margin: 0; font-size: 1.1em; font-weight: bold; }
.warning { padding: .5em .8em; border: 1px solid #b3261e; border-left-width: 6px; }
.scroll { margin: .8em 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .9em; font-variant-numeric: tabular-nums; }
th, td { padding: .28em .6em; border-bottom: 1px solid #dde1e6; text-align: left; vertical-align: top; }
th { border-bottom-color: #1b1f24; vertical-align: bottom; }
.number { text-align: right; }
td { white-space: pre-wrap; }
td.number, td.short { white-space: pre; }
.number + :not(.number) { padding-left: 1.4em; }
figure { margin: 1.2em 0; text-align: center; }
figure svg { max-width: 100%; height: auto; }
@page { margin: 16mm 14mm; @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; } }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 9.5pt; }
  nav { display: none; }
  h2, h3 { break-after: avoid; }
  figure, tr, dl, .warning, table.short { break-inside: avoid; }
  th, td { padding-block: .2em; }
  figure svg { max-height: 250mm; zoom: .8; }
  .scroll { overflow: visible; }
}
@endraw
</style>
