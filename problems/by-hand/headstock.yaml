# A textbook's worked design, for `gearbox check`. It misses its tolerance, and its 65-tooth gear hits the next shaft.
name: Textbook headstock
speeds: 12
min: 25 rpm
max: 600 rpm
input: 450 rpm
power: 2.25 kW
stages:
  - [20/65, 25/60, 30/55]
  - [20/35, 31/24]
  - [20/64, 53/31]
modules: [5, 5, 5]   # one for each stage, or one for each pair
