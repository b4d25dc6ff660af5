"""Lightning as it occurs: how often, how strong, and how far it jumps."""
