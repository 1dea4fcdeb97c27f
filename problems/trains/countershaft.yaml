# A manual gearbox. Its gears run loose on the output shaft until a dog clutch holds one.
# A clutch joins shafts on one axis, so the teeth of the loose gears are found.
name: Countershaft gearbox
module: 2.5
gears:
  A: {teeth: 22, shaft: input}
  B: {teeth: 38, shaft: lay}
  C: {teeth: 29, shaft: lay}
  D: {shaft: loose2}
  E: {teeth: 19, shaft: lay}
  F: {shaft: loose1}
meshes: [[A, B], [C, D], [E, F]]
clutches: {K3: [input, output], K2: [loose2, output], K1: [loose1, output]}
states: {1: [K1], 2: [K2], 3: [K3]}
speeds: {input: 3000}
torques: {input: 150}
