# The wind farm of Grujić (2016), section 7.4. Table 7.14 cuts some last digits off, so it is matched within 1 %. The
# format is described in fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: Wind turbine
  source: Grujić (2016), Table 7.14
  note: >-
    With the 95 m hub as the whole height, as in the source. The printed costs do not follow from eq. 5.26 and 5.27;
    they are close to what results if R_C + R_W is multiplied by the whole value, not by C_S.
  each: {example: v100-hub-only}
  columns: [what, json, expected, tolerance, remark]
  rows:
  - ["A, m²", turbines.0.collection_area_m2, 255046, 0.1 %, The source takes π as 3.14.]
  - [N_D, turbines.0.N_D, 1.89, 1 %]
  - [N_L, turbines.0.N_L, 0.38, 1 %]
  - [N_I, turbines.0.N_I, 0.189, 1 %, Printed as 1.89.]
  - [R_B, turbines.0.life.R_B, 7.5e-6, 1 %]
  - [R_C, turbines.0.life.R_C, 1.89e-5, 1 %]
  - [R_V, turbines.0.life.R_V, 7.5e-7, 1 %]
  - [R_W, turbines.0.life.R_W, 3.8e-6, 1 %]
  - [R_Z, turbines.0.life.R_Z, 0, 1 %]
  - [R_A, turbines.0.life.R_A, 1.9e-6, 1 %]
  - [R_U, turbines.0.life.R_U, 3.8e-7, 1 %]
  - [R_F, turbines.0.life.R_F, 8.3e-6, 1 %]
  - [R_O, turbines.0.life.R_O, 2.26e-5, 1 %]
  - [R_S, turbines.0.life.R_S, 2.3e-6, 5e-8]
  - [R_D, turbines.0.life.R_D, 2.83e-5, 1 %, "By eq. 5.4. Printed as 0.64e-5, and called tolerable."]
  - [R_I, turbines.0.life.R_I, 4.91e-6, 1 %, "By eq. 5.5. Printed as 2.68e-5, which is R_B + R_C + R_U."]
  - [C_PM, economics.C_PM, 5, 1 %]
  - [C_L, economics.C_L, 5.67, none]
  - [C_RL, economics.C_RL, 0.06, none]
  - [S, economics.S, 0.61, none, By eq. 5.26 to 5.29 this protection does not pay.]

- title: The wind farm's 110 kV yard
  source: Grujić (2016), Table 7.15
  note: Costs are by eq. 4.17 and 4.18. The printed ones multiply R_C + R_W by the whole value, not by C_S.
  each: {example: banat-farm}
  columns: [what, json, expected, tolerance, remark]
  rows:
  - [N_D, substation.risk.N_D, 0.091388, 0.1 %]
  - [N_L, substation.risk.N_L, 0.018277, 0.1 %]
  - [N_I, substation.risk.N_I, 0.00914, 0.1 %]
  - [R_V, substation.risk.protected.R_V, 3.65e-7, 0.5 %]
  - [R_B, substation.risk.protected.R_B, 3.65e-6, 0.5 %]
  - [R_W, substation.risk.protected.R_W, 1.83e-7, 0.5 %]
  - [R_C, substation.risk.protected.R_C, 9.14e-7, 0.5 %]
  - [R_Z, substation.risk.protected.R_Z, 0, 0.5 %]
  - [R_O, substation.risk.protected.R_O, 1.1e-6, 0.5 %]
  - [R_D, substation.risk.protected.R_D, 5.48e-7, 0.5 %]
  - [R_F, substation.risk.protected.R_F, 4.02e-6, 0.5 %]
  - [R_I, substation.risk.protected.R_I, 4.56e-6, 0.5 %]
  - [R_Dmax, substation.risk.R_Dmax, 5.48e-5, 0.5 %, "Not printed: R_D over P_C."]
  - [C_L, substation.economics.C_L, 285.13, 0.005, Printed as 329.]
  - [C_RL, substation.economics.C_RL, 4.68, 0.005, Printed as 5.12.]
  - [S, substation.economics.S, 210.45, 0.005, Printed as 253.99.]

- title: Energy not delivered
  source: Grujić (2016), section 7.4.2
  note: >-
    The source gives its monthly thunder and production only as charts, which we do not have. We use Belgrade's months
    and the 10 MWh a day that the text gives for July; 2.64 MWh would need P_g = 0.44.
  each: {example: banat-farm}
  rows:
  - {what: Loss through the substation over that of one turbine, json: "energy.months[month=7]",
     function: substation_over_turbine, expected: 4.5, tolerance: 0.5,
     remark: Printed as 4 to 5. The later figure of nine times (23.4 MWh) uses P_B in place of P_C.}
  - {what: "One turbine in July with a 30-day repair, MWh", json: "energy.months[month=7].turbine_mwh",
     expected: 2.64, tolerance: none}
