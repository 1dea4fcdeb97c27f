# A stepped planet between two rings gives a large reduction, at the price of circulating power.
name: Wolfrom reducer
gears:
  A: {teeth: 15, shaft: motor}
  B: {teeth: 20, shaft: planet}
  C: {teeth: 15, shaft: planet}
  D: {internal: true, shaft: machine}   # the teeth of both rings are found
  E: {internal: true, shaft: ring}
carriers: {planet: arm}
meshes: [[A, B], [B, E], [C, D]]
speeds: {motor: 1000, ring: 0}
torques: {motor: 100}
output: machine
