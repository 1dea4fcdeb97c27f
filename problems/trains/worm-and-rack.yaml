# A bought-in box, two spur pairs and a worm move a table by a rack.
name: Table drive
boxes:
  Reducer: {input: motor, output: first, reduction: 4}
gears:
  A: {teeth: 100, shaft: first}
  B: {teeth: 50, shaft: second}
  C: {teeth: 75, shaft: second}
  D: {teeth: 50, shaft: worm}
  W: {starts: 2, shaft: worm}
  G: {teeth: 80, shaft: wheel}
  P: {teeth: 20, shaft: wheel, module: 3}
meshes: [[A, B], [C, D], {gears: [W, G], type: worm, sense: same}]
racks: {table: P}
speeds: {motor: 1440}
powers: {motor: 0.75}
efficiency: 0.6
output: table
