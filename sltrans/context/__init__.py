"""Stage 3: what the dialogue leaves unsaid."""
