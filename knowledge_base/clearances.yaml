# Insulation levels, and the air that they need. An entry in your own copy replaces ours or adds to them.
format: 1

# The usual BIL in kV, by the highest voltage for equipment in kV. A nominal voltage takes the first row at or
# above it: 110 kV takes 123, 220 kV takes 245, and 400 kV takes 420.
bil_source: the usual level for the voltage, after IEC 60071-1 (recalled, not confirmed)
usual_bil_kv:
  {3.6: 40, 7.2: 60, 12: 75, 17.5: 95, 24: 125, 38: 170, 52: 250, 72.5: 325, 100: 450, 123: 550, 145: 650,
   170: 750, 300: 1050, 362: 1175, 420: 1425, 550: 1550, 800: 2100, 1200: 2550}

# The least distance in metres from a live part to earthed steel, by BIL in kV. Between two rows the higher
# counts. From 1175 kV up these are the largest figures given for a rod against a structure.
clearance_source: ITC-RAT 12, after EN 60071 (one secondary source; unconfirmed below a BIL of 170 kV)
clearance_m:
  {75: 0.15, 125: 0.22, 170: 0.32, 250: 0.48, 325: 0.63, 450: 0.9, 550: 1.1, 650: 1.3, 750: 1.5, 850: 1.7,
   950: 1.9, 1050: 2.1, 1175: 2.9, 1300: 3.4, 1425: 3.4}

# A live piece with neither a voltage nor a BIL is taken to have this voltage, for its clearance alone.
assumed_voltage_kv: 110
