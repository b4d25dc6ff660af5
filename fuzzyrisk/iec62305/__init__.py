"""IEC 62305 risk components and costs."""
