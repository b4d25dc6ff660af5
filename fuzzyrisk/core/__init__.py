"""What every subject shares: errors, input models, the knowledge base, derivations and translatable text."""
