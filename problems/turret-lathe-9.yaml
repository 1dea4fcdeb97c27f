# The least that a problem needs: a count of speeds and a range.
# With no drive, the first shaft takes the best whole rpm. With no power, sizes are relative, per kW.
name: Turret lathe
speeds: 9
min: 180
max: 1800
