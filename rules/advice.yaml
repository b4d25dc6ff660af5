# Advice on a site. Copy this file, edit it, and pass it or its folder with --rules.
# docs/advice.md lists the facts and the remedies; so does `fuzzyrisk schema advice`.
format: 1
name: Advice for substations

# An assumed number counts as deciding if the verdict turns within this factor of it. Belgrade's years,
# 18 to 40 thunder days, lie about this far from their mean.
doubt_factor: 1.5

# Facts that follow from others. Any rule may use them, and the name of any other rule; order does not matter.
derived:
  - name: out_of_reach
    when: [{fact: R_D_at_full_coverage, above: R_T}]
  - name: covered_layout
    when: [{fact: has_layout, is: true}, {fact: fully_covered, is: true}]

advice:
  - name: too_close_to_live_part
    when: [{fact: clearance_ok, is: false}]
    severity: critical
    message: "Too close to a live part, where the air can flash over in service: {clashing_terminals}."
    remedies: [raise_terminals, replace_clashing]
    source: ITC-RAT 12, after EN 60071

  - name: risk_out_of_reach
    when: [{fact: out_of_reach, is: true}]
    severity: critical
    message: "No shielding is enough: at full coverage R_D is still {R_D_at_full_coverage}, over the limit {R_T}."
    remedies: [risk_measures]
    source: Grujić (2016), section 4.5

  - name: exposed_though_tolerable
    when: [{fact: risk_tolerable, is: true}, {fact: fully_covered, is: false}]
    severity: critical
    message: "R_D of {R_D} meets the limit, but coverage is only {coverage}. A design must meet both."
    remedies: [add_shielding, raise_terminals]
    source: Grujić (2016), chapter 7

  - name: shielding_lacking
    when:
      - {fact: fully_covered, is: false}
      - {fact: exposed_though_tolerable, is: false}
    severity: critical
    message: "Coverage is only {coverage}, and R_D may reach {R_D_highest}, over the limit {R_T}."
    remedies: [add_shielding, raise_terminals]
    source: Grujić (2016), chapter 7

  - name: current_above_withstand
    when: [{fact: design_current_ka, above: withstand_current_ka}]
    severity: critical
    message: >-
      The shielding is laid out for {design_current_ka} kA, but {weakest_piece} withstands only
      {withstand_current_ka} kA. Strokes between the two can get through and flash it over.
    remedies: [design_for_insulation]
    source: IEEE 998, through secondary sources

  - name: method_outside_range
    when: [{fact: caution_count, above: 0}]
    severity: warning
    message: "The zone comes from {method}, used outside the range that its source gives. The verdict may not hold."
    remedies: [rolling_sphere]
    source: Grujić (2016), chapters 2 and 3

  - name: assumption_decides
    when: [{fact: deciding_count, above: 0}]
    severity: warning
    message: "The verdict rests on assumed or interpolated inputs. Find out their real values: {deciding_inputs}."
    remedies: [other_assumptions]
    source: a rule of fuzzyrisk

  - name: thin_margin
    when: [{fact: covered_layout, is: true}, {fact: margin_m, below: 0.2}]
    severity: warning
    message: "The margin at {tightest_piece} is only {margin_m} m. More sag, or an error in building, can expose it."
    remedies: [raise_terminals]
    source: a rule of fuzzyrisk

  - name: indirect_risk
    when: [{fact: R_I, above: R_T}]
    severity: warning
    message: "The indirect risk R_I is {R_I}, over the limit {R_T}. Shielding does not lower it."
    remedies: [indirect_measures]
    source: Grujić (2016), eq. 4.3 and 4.8

  - name: single_loss
    when: [{fact: covered_layout, is: true}, {fact: exposed_by_one_loss, above: 0}]
    severity: note
    message: "One lost element is enough to expose equipment. Without {weak_element}, these are exposed: {weak_pieces}."
    remedies: [spare_shielding]
    source: a rule of fuzzyrisk

  - name: wire_above_bus
    when: [{fact: wires_above_bus_count, above: 0}]
    severity: note
    message: "A wire that breaks can fall on the bus below it. Above a bus: {wires_above_bus}."
    remedies: [no_wire_above_bus]
    source: a rule of fuzzyrisk

  - name: does_not_pay
    when: [{fact: saving, below: 0}]
    severity: note
    message: >-
      Protection does not pay in money: the yearly saving is {saving}. It would pay at a price under
      {break_even_price}.
    remedies: [break_even_price]
    source: Grujić (2016), eq. 4.20
