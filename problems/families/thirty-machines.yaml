# A maker's whole range: six kinds of machine in five sizes each, with the number built in a year.
name: Thirty machine tools
motor: 1440
machines:
  - {name: bench-drill-1, speeds: 6, min: 250, max: 1400, power: 1.1, quantity: 240}
  - {name: bench-drill-2, speeds: 6, min: 200, max: 1120, power: 1.1, quantity: 200}
  - {name: bench-drill-3, speeds: 6, min: 160, max: 900, power: 1.5, quantity: 160}
  - {name: bench-drill-4, speeds: 6, min: 160, max: 500, power: 2.2, quantity: 120}
  - {name: bench-drill-5, speeds: 6, min: 125, max: 710, power: 2.2, quantity: 80}
  - {name: pillar-drill-1, speeds: 9, min: 180, max: 1800, power: 2.2, quantity: 144}
  - {name: pillar-drill-2, speeds: 9, min: 140, max: 1400, power: 2.2, quantity: 120}
  - {name: pillar-drill-3, speeds: 9, min: 125, max: 2000, power: 3, quantity: 96}
  - {name: pillar-drill-4, speeds: 9, min: 112, max: 1120, power: 3, quantity: 72}
  - {name: pillar-drill-5, speeds: 9, min: 90, max: 1400, power: 4, quantity: 48}
  - {name: turret-lathe-1, speeds: 8, min: 160, max: 1800, power: 2.2, quantity: 72}
  - {name: turret-lathe-2, speeds: 8, min: 125, max: 1400, power: 3, quantity: 60}
  - {name: turret-lathe-3, speeds: 8, min: 100, max: 1120, power: 3, quantity: 48}
  - {name: turret-lathe-4, speeds: 8, min: 90, max: 1000, power: 4, quantity: 36}
  - {name: turret-lathe-5, speeds: 8, min: 80, max: 400, power: 4, quantity: 24}
  - {name: centre-lathe-1, speeds: 12, min: 63, max: 2800, power: 2.2, quantity: 96}
  - {name: centre-lathe-2, speeds: 12, min: 63, max: 800, power: 3, quantity: 80}
  - {name: centre-lathe-3, speeds: 12, min: 50, max: 630, power: 2.2, quantity: 64}
  - {name: centre-lathe-4, speeds: 12, min: 45, max: 2000, power: 4, quantity: 48}
  - {name: centre-lathe-5, speeds: 12, min: 40, max: 500, power: 3, quantity: 32}
  - {name: knee-mill-1, speeds: 12, min: 100, max: 1250, power: 2.2, quantity: 48}
  - {name: knee-mill-2, speeds: 12, min: 80, max: 1000, power: 3, quantity: 40}
  - {name: knee-mill-3, speeds: 12, min: 71, max: 900, power: 4, quantity: 32}
  - {name: knee-mill-4, speeds: 12, min: 56, max: 710, power: 4, quantity: 24}
  - {name: knee-mill-5, speeds: 12, min: 31.5, max: 1400, power: 5.5, quantity: 16}
  - {name: universal-mill-1, speeds: 18, min: 50, max: 2500, power: 3, quantity: 18}
  - {name: universal-mill-2, speeds: 18, min: 45, max: 850, power: 2.2, quantity: 15}
  - {name: universal-mill-3, speeds: 18, min: 40, max: 2000, power: 4, quantity: 12}
  - {name: universal-mill-4, speeds: 18, min: 35.5, max: 670, power: 2.2, quantity: 9}
  - {name: universal-mill-5, speeds: 18, min: 31.5, max: 1600, power: 5.5, quantity: 6}
