# Striking distances in metres from the peak current I in kA and the height z of the point struck:
#   (coefficient · I^exponent + saturation) · z^height_exponent · the height factor, if any.
# `distance` holds for everything; ground, wire, mast, conductor and apparatus replace it for one target.
format: 1
laws:
  young:
    source: Young, through Grujić (2016), Table 3.1
    distance: {coefficient: 27, exponent: 0.32, hyperbola: {above_m: 18, pole_m: 462}}
    ground: {coefficient: 27, exponent: 0.32}
  love:
    source: Love, through Grujić (2016), Tables 2.2 and 3.1
    distance: {coefficient: 10, exponent: 0.65}
  cigre:
    source: CIGRE, through Grujić (2016), Table 3.1
    distance: {coefficient: 6.4, exponent: 0.75, rise: {above_m: 18, doubling_m: 108}}
    ground: {coefficient: 6.4, exponent: 0.75}
  ieee1995:
    source: IEEE-1995, through Grujić (2016), Tables 2.2 and 3.1
    distance: {coefficient: 8, exponent: 0.65}
  ieee998:
    # One sphere rolls over ground, terminals and equipment: with k = 1.2 over the masts alone, or with k = 1.
    source: IEEE 998 (one secondary source); Grujić (2016), eq. 2.11
    distance: {coefficient: 8, exponent: 0.65}
    mast_factor: 1.2
    needs_insulation: true
  ieee998_legacy:
    source: IEEE 998 (one secondary source); Grujić (2016), eq. 2.11
    distance: {coefficient: 8, exponent: 0.65}
    mast: {coefficient: 9.6, exponent: 0.65}
    needs_insulation: true
    caution: >-
      This model gives k = 1.2 to masts but not to the ground or the equipment. That is not the method of IEEE 998,
      and it overstates what a mast protects. Do not build from it; use ieee998.
  eriksson:
    # The model has no distance to ground: a leader counts until it has come down to the piece's height.
    source: Eriksson, through Grujić (2016), eq. 2.12 and 2.13
    distance: {coefficient: 0.67, exponent: 0.74, height_exponent: 0.6}
    mast: {coefficient: 0.84, exponent: 0.74, height_exponent: 0.6}
    apparatus: {coefficient: 0.84, exponent: 0.74, height_exponent: 0.6}
    no_ground: true
    valid_heights_m: [10, 60]
  darveniza:
    source: Darveniza, through Grujić (2016), eq. 2.8
    distance: {coefficient: 2, exponent: 1, saturation: {distance_m: 30, current_ka: 6.8}}
  whitehead:
    source: Whitehead, through Grujić (2016), Table 2.2
    distance: {coefficient: 9.4, exponent: 0.6666666666666666}
  suzuki:
    source: Suzuki, through Grujić (2016), Table 2.2
    distance: {coefficient: 3.3, exponent: 0.78}
  general:
    source: Grujić (2016), eq. 2.7
    distance: {coefficient: 6.72, exponent: 0.8}
  brown_whitehead:
    source: Brown and Whitehead (one secondary source)
    distance: {coefficient: 7.1, exponent: 0.75}
    ground: {coefficient: 6.4, exponent: 0.75}
  ieee1243:
    # Here z in the ground's distance is the height of what is protected.
    source: IEEE practice for overhead lines (one secondary source)
    distance: {coefficient: 10, exponent: 0.65}
    ground: {coefficient: 10, exponent: 0.65, beta: {constant: 0.36, slope: 0.17, pole_m: 43, cap_m: 40}}
