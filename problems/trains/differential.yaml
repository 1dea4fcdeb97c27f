# A car's final drive in a bend. It has two degrees of freedom, so it takes two known speeds.
name: Bevel differential
gears:
  Pinion: {teeth: 12, shaft: propeller}
  Crown: {teeth: 60, shaft: cage}
  L: {teeth: 16, shaft: left}
  R: {teeth: 16, shaft: right}
  S: {teeth: 10, shaft: spider}
carriers: {spider: cage}
meshes:
  - {gears: [Pinion, Crown], type: bevel, sense: same}
  # Seen from the cage, the two side gears turn opposite ways: one mesh takes each sense.
  - {gears: [L, S], type: bevel, sense: same}
  - {gears: [S, R], type: bevel, sense: opposite}
speeds: {propeller: 1000, right: 210}
torques: {propeller: 200}
output: left
