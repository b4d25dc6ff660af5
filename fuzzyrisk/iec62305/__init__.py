"""What the studies based on IEC 62305-2 share: collection areas, risk components, limits, measures and costs."""
