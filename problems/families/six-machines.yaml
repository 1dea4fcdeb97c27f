# Two drills, two lathes and two milling machines. Keys above `machines` hold for all of them.
name: Six machine tools
mass-allowance: 10
motor: 1440
machines:
  - {name: drill-6, speeds: 6, min: 160, max: 500, power: 2.2}
  - {name: drill-9, speeds: 9, min: 180, max: 1800, power: 3}
  - {name: lathe-9, speeds: 9, min: 100, max: 630, power: 3}
  - {name: lathe-12, speeds: 12, min: 50, max: 630, power: 2.2}
  - {name: mill-12, speeds: 12, min: 63, max: 800, power: 3}
  - {name: mill-18, speeds: 18, min: 35.5, max: 670, power: 2.2}
