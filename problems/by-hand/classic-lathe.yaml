# A widely taught lathe drive, for `gearbox check`. It meets every rule.
name: Classic lathe
speeds: 12
min: 31.5 rpm
max: 1400 rpm
motor: 1440 rpm
pulleys: [126, 256]   # mm, the motor's first
module: uniform
stages:               # driver/driven, from the input to the spindle; the pairs of a stage may be in any order
  - [24/48, 30/42, 36/36]
  - [22/62, 42/42]
  - [18/72, 60/30]
