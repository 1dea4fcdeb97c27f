# 1440 rpm down to 19 rpm or a little less. Run it with: gearbox teeth compound FILE
name: Conveyor drive
reduction: 1440/19
at-least: true
tolerance: 0.5 %
stages: 3
min-teeth: 17
max-stage-reduction: 5
hunting: true           # gears in mesh share no factor
