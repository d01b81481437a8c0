"""Stage 1: from text to words and bunsetsu."""
