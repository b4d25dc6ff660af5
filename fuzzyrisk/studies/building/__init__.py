"""IEC 62305-2 for a structure with zones, lines and internal systems, in its editions of 2010 and 2024."""
