"""From the strokes that break insulation to how often they come."""
