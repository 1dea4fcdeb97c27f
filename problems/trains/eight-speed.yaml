# Four planetary sets and five shifting elements, laid out as in the ZF 8HP. Each gear engages three.
name: Eight-speed automatic
gears:
  S1: {teeth: 48, shaft: suns}
  P1: {shaft: planet1}
  R1: {teeth: 96, internal: true, shaft: ring1}
  S2: {teeth: 48, shaft: suns}
  P2: {shaft: planet2}
  R2: {teeth: 96, internal: true, shaft: sun3}
  S3: {teeth: 69, shaft: sun3}
  P3: {shaft: planet3}
  R3: {teeth: 111, internal: true, shaft: sun4}
  S4: {teeth: 23, shaft: sun4}
  P4: {shaft: planet4}
  R4: {teeth: 85, internal: true, shaft: arm1}
carriers: {planet1: arm1, planet2: input, planet3: arm3, planet4: output}
meshes: [[S1, P1], [P1, R1], [S2, P2], [P2, R2], [S3, P3], [P3, R3], [S4, P4], [P4, R4]]
brakes: {A: suns, B: ring1}
clutches: {C: [input, sun4], D: [arm3, output], E: [sun3, sun4]}
states:
  1: [A, B, C]
  2: [A, B, E]
  3: [B, C, E]
  4: [B, D, E]
  5: [B, C, D]
  6: [C, D, E]
  7: [A, C, D]
  8: [A, D, E]
  R: [A, B, D]
speeds: {input: 1000}
torques: {input: 700}
