"""Spanish as people type it, read in stages: normalise, tokens, items, quantities, roles, intent."""
