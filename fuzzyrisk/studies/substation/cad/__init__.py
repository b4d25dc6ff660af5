"""DXF drawings: reading the layout of a site from one, and writing an assessment as one."""
