"""Opening a DXF drawing, and finding what it shows."""
