"""Stage 2: from bunsetsu to Japanese semantics."""
