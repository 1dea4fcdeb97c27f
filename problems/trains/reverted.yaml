# A reverted train: input and output share an axis, so both pairs have one centre distance.
# That fixes the teeth of D, though the pairs differ in module.
name: Reverted train
gears:
  A: {teeth: 32, shaft: input, module: 3.125}
  B: {teeth: 96, shaft: layshaft}             # takes the module of the gear that it meshes with
  C: {teeth: 32, shaft: layshaft, module: 2.5}
  D: {shaft: output}
meshes: [[A, B], [C, D]]
coaxial: [input, output]
speeds: {input: 1440}
powers: {input: 4}
