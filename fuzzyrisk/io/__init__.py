"""Reading and writing the formats that all studies share: YAML, tables, DXF, GeoJSON and rule bases."""
