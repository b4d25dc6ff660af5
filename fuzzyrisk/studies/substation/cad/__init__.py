"""DXF drawings: from a file and a layer map to the layout of a site."""
