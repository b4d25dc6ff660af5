# Factors of IEC 62305-2. The standard was not read at first hand: each source says how many secondary sources
# agree. C_D, C_T and r_p are the tables surroundings, transformer and fire_provisions of substation.yaml.
format: 1
tables:
  exposure_2010:
    symbol: k
    title: Reach of a flash
    unit: m
    source: IEC 62305-2:2010, two secondary sources
    values: {near_structure: 500, line: 20, near_line: 2000}
  exposure_2024:
    # The reaches hold for a withstand voltage of 1 kV. Near a line it falls with that voltage to the exponent.
    symbol: k
    title: Coefficient of exposure
    source: IEC 62305-2:2024, two secondary sources
    values: {strike_points: 2, near_structure: 350, line: 20, near_line: 2000, near_line_exponent: 1.8}
  installation_2010:
    symbol: C_I
    title: Installation factor
    source: IEC 62305-2:2010, two secondary sources
    values: {aerial: 1, buried: 0.5, meshed_earth: 0.01}
  installation_2024:
    symbol: C_I
    title: Installation factor
    source: IEC 62305-2:2024, two secondary sources
    values: {aerial: 1, buried: 0.3, meshed_earth: 0.01}
  line_environment:
    symbol: C_E
    title: Environment factor
    source: IEC 62305-2:2010, two secondary sources
    values: {rural: 1, suburban: 0.5, urban: 0.1, high_rise: 0.01}
  lps:
    symbol: P_LPS
    title: Lightning protection system
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, IV: 0.2, III: 0.1, II: 0.05, I: 0.02, I_frame: 0.01, I_frame_metal_roof: 0.001}
  construction:
    symbol: P_S
    title: Construction
    source: IEC 62305-2:2024, one secondary source
    values: {masonry: 1, wood: 1, continuous_frame: 0.5}
  bonding:
    symbol: P_EB
    title: Bonding of the lines
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, IV: 0.05, III: 0.05, II: 0.02, I: 0.01}
  coordinated_spd:
    symbol: P_SPD
    title: Coordinated surge protectors
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, IV: 0.05, III: 0.05, II: 0.02, I: 0.01}
  # In the three tables of touch protection, a measure for which we have no figure earns nothing.
  touch_2010:
    symbol: P_TA
    title: Protection from touch and step voltage
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, notices: 0.1, insulation: 0.01, equipotential_soil: 0.01, natural_lps: 1, barriers: 0}
  line_touch_2010:
    symbol: P_TU
    title: Protection from touch voltage on lines
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, notices: 0.1, insulation: 0.01, equipotential_soil: 1, natural_lps: 1, barriers: 0}
  touch_2024:
    symbol: P_am
    title: Protection from touch and step voltage
    source: IEC 62305-2:2024, one secondary source
    values: {none: 1, notices: 0.1, insulation: 0.01, equipotential_soil: 0.01, natural_lps: 1e-3, barriers: 0}
  mesh_shielding:
    symbol: k_w
    title: Field let through by a mesh
    unit: 1/m
    source: IEC 62305-2:2010, two secondary sources
    values: {per_metre: 0.12}
  wiring_2010:
    symbol: K_S3
    title: Routing of the wiring
    source: IEC 62305-2:2010, two secondary sources
    values: {no_care: 1, some_care: 1, large_loops_avoided: 0.2, loops_avoided: 0.01, shielded: 1e-4}
  wiring_2024:
    symbol: K_S3
    title: Routing of the wiring
    source: IEC 62305-2:2024, one secondary source
    values: {no_care: 1, some_care: 0.5, large_loops_avoided: 0.2, loops_avoided: 0.01, shielded: 1e-4}
  line_shield:
    symbol: C_LD
    title: Shield of the line, for strikes to it
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, multi_earthed_neutral: 1, unbonded: 1, bonded: 1, protective_duct: 0}
  aerial_line_induction:
    symbol: C_LI
    title: Shield of the aerial line, for strikes near it
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, multi_earthed_neutral: 0.2, unbonded: 0.1, bonded: 0, protective_duct: 0}
  buried_line_induction:
    symbol: C_LI
    title: Shield of the buried line, for strikes near it
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 1, multi_earthed_neutral: 0.2, unbonded: 0.3, bonded: 0, protective_duct: 0}
  floor:
    symbol: r_t
    title: Soil or floor
    source: IEC 62305-2:2010, two secondary sources, and Grujić (2016), Table 5.10
    values: {soil: 1e-2, concrete: 1e-2, marble: 1e-3, ceramic: 1e-3, gravel: 1e-4, carpet: 1e-4, asphalt: 1e-5, wood: 1e-5}
  zone_fire_risk:
    symbol: r_f
    title: Risk of fire or explosion
    source: IEC 62305-2:2010, two secondary sources
    values: {none: 0, low: 1e-3, ordinary: 0.01, high: 0.1, explosion_zone_2: 1e-3, explosion_zone_1: 0.1, explosion_zone_0: 1}
  hazard:
    symbol: h_z
    title: Special hazard
    source: IEC 62305-2:2010, two secondary sources, and Grujić (2016), Table 5.13
    values: {none: 1, low_panic: 2, average_panic: 5, hard_to_evacuate: 5, high_panic: 10}
  injury_loss:
    symbol: L_T
    title: Loss by injury
    source: IEC 62305-2:2010, two secondary sources
    values: {touch: 1e-2}
  direct_strike_loss:
    symbol: L_D
    title: Loss by a strike to a person
    source: IEC 62305-2:2024, one secondary source
    values: {exposed: 0.1}
  life_physical:
    symbol: L_F
    title: Loss of life by physical damage
    source: IEC 62305-2:2010, two secondary sources
    values: {explosion: 0.1, intensive_care: 0.1, hospital: 0.1, hotel: 0.1, school: 0.1, entertainment: 0.05, industrial: 0.02, commercial: 0.02, other: 0.01}
  life_systems:
    # A life-critical zone of any other use is taken as intensive care.
    symbol: L_O
    title: Loss of life by failed systems
    source: IEC 62305-2:2010, two secondary sources
    values: {explosion: 0.1, intensive_care: 0.01, hospital: 1e-3}
  service_physical:
    symbol: L_F
    title: Loss of service by physical damage
    source: IEC 62305-2:2010, one secondary source
    values: {power: 0.1, gas: 0.1, water: 0.1, telecom: 0.01}
  service_systems:
    symbol: L_O
    title: Loss of service by failed systems
    source: IEC 62305-2:2010, one secondary source
    values: {power: 0.01, gas: 0.01, water: 0.01, telecom: 1e-3}
  economic_physical:
    symbol: L_F
    title: Economic loss by physical damage
    source: IEC 62305-2:2010, one secondary source
    values: {explosion: 1, industrial: 0.5, office: 0.2, other: 0.1}
  economic_systems:
    symbol: L_O
    title: Economic loss by failed systems
    source: IEC 62305-2:2010, one secondary source
    values: {explosion: 0.1, industrial: 0.01, office: 0.01, other: 1e-4}
  category_physical:
    symbol: L_F
    title: Loss by physical damage
    source: IEC 62305-2:2024, one secondary source
    values: {low: 0.02, normal: 0.05, high: 0.1, very_high: 0.2}
  category_systems:
    symbol: L_O
    title: Loss by failed systems
    source: IEC 62305-2:2024, one secondary source
    values: {low: 1e-4, normal: 5e-4, high: 1e-3, very_high: 1e-2}
  structure_limits:
    symbol: R_T
    title: Tolerable risk
    unit: 1/year
    source: IEC 62305-2:2010, two secondary sources
    values: {life: 1e-5, service: 1e-3, economic: 1e-3}
  tolerable_frequency:
    symbol: F_T
    title: Tolerable frequency of damage
    unit: 1/year
    source: IEC 62305-2:2024, through secondary sources
    values: {critical: 0.1, ordinary: 1}
