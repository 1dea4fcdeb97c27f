# Four sliding stages, for a range of more than 50 to 1.
name: Radial drill
speeds: 24
min: 31.5 rpm
max: 1600 rpm
motor: 1440 rpm
