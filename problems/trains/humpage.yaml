# Humpage's reducer: a bevel epicyclic with a stepped planet.
name: Humpage reducer
gears:
  A: {teeth: 34, shaft: input}
  B: {teeth: 120, shaft: planet}
  C: {teeth: 150, shaft: frame}
  D: {teeth: 38, shaft: planet}
  E: {teeth: 50, shaft: output}
carriers: {planet: spindle}
meshes:
  - {gears: [A, B], type: bevel, sense: same}
  - {gears: [B, C], type: bevel, sense: opposite}
  - {gears: [D, E], type: bevel, sense: opposite}
speeds: {input: 500}
powers: {input: 7.5}
